import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rolldown } from "rolldown";
import { expect, test } from "vitest";
import { node } from "../../../test/support/process.js";
import { folder, project, repo } from "../../../test/support/project.js";

const APP = `
import { fromHcl } from "@bunting/config-hcl";
import { command, flag, main } from "@bunting/core";
const run = ({ flags }) => console.log(flags.port, "type" in process);
main(command({ name: "app", flags: { port: flag.int() }, config: () => fromHcl("port = 9"), run }));
`;

test.each([
  ["esm", "app.mjs"],
  ["cjs", "app.cjs"],
] as const)("a program that is bundled to one %s file reads HCL", async (format, name) => {
  const bundle = await rolldown({
    input: join(project({ "app.js": APP }), "app.js"),
    platform: "node",
    tsconfig: false,
    logLevel: "silent",
    // As esbuild leaves it in CommonJS.
    transform: { define: format === "cjs" ? { "import.meta.url": "undefined" } : {} },
  });
  const { output } = await bundle.generate({ format, codeSplitting: false });
  const cwd = folder({ [name]: output[0].code });
  expect(await node([name], { cwd })).toMatchObject({ stdout: "9 false\n", stderr: "" });
});

test("the inlined parser's licences are shipped", () => {
  const notices = readFileSync(join(repo, "packages/config-hcl/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  expect(notices).toMatch(/tree-sitter-hcl [\s\S]*Apache License[\s\S]*web-tree-sitter [\s\S]*MIT/);
});
