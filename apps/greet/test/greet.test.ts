import { join } from "node:path";
import { checkDefinition, runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { node } from "../../../test/support/process.js";
import { greet } from "../src/greet.js";

test("the definition is sound", () => expect(checkDefinition(greet)).resolves.toBeUndefined());

test("it takes settings from flags and the environment", async () => {
  const { stdout } = await runCommand(greet, ["-n2", "a"], { env: { GREET_LANG: "es" } });
  expect(stdout).toBe("Hola, a!\nHola, a!\n");
});

test("the built program runs", async () => {
  expect(await node([join(import.meta.dirname, "../dist/main.js")])).toMatchObject({ stdout: "Hello, world!\n" });
});
