import { arg, command, ExitError, flag, lazy } from "@bunting/core";
import { checkDefinition, runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";

describe("runCommand", () => {
  const cat = command({
    async run({ stdin, stdout, stderr, env }) {
      for await (const chunk of stdin) for (const byte of chunk) stdout.write(Uint8Array.of(byte));
      stderr.write(JSON.stringify([env, stdout.isTTY, stdout.columns]));
      throw new ExitError("", 3);
    },
  });

  test("collects output, bytes too, and passes nothing of this process", async () => {
    expect(await runCommand(cat, [], { stdin: "é" })).toStrictEqual({
      exitCode: 3,
      stdout: "é",
      stderr: "[{},false,null]",
    });
  });

  test("can pretend to be a terminal", async () => {
    expect((await runCommand(cat, [], { env: { A: "a" }, isTTY: true, columns: 40 })).stderr).toBe(
      '[{"A":"a"},true,40]',
    );
  });
});

describe("checkDefinition", () => {
  const leaf = command({});
  const under = (parent, child) => ({ ...parent, commands: { child: lazy(() => command(child)) } });
  const port = { flags: { port: flag.int({ short: "p" }) } };
  const group = { flags: { db: flag.group({ host: flag.string() }) } };

  test.each([
    [{ flags: { dryRun: flag.int(), "dry-run": flag.int() } }, "two flags are named --dry-run"],
    [{ flags: { dbHost: flag.int(), ...group.flags } }, "two flags are named --db-host"],
    [{ flags: { cache: flag.boolean({ default: true }), noCache: flag.boolean() } }, "two flags are named --no-cache"],
    [under(port, port), '"app child": port is inherited and declared again'],
    [under(port, { flags: { path: flag.int({ short: "p" }) } }), "-p is inherited and declared again"],
    [under(group, { flags: { db: flag.int() } }), "db is inherited and declared again"],
    [{ ...group, commands: { db: leaf } }, '"db" names both a flag group and a subcommand'],
    [{ args: { a: arg.int({ default: 1 }), b: arg.int() } }, 'the required argument "b" follows an optional one'],
    [{ args: { a: arg.int({ multiple: true }), b: arg.int({ multiple: true }) } }, "follows a multiple one"],
    [{ flags: { a: flag.int({ required: true, default: 1 }) } }, "is required and has a default"],
    [{ flags: { a: flag.int({ short: "-a" }) } }, "cannot be a short name"],
    [{ flags: { a: flag.int({ aliases: ["-b"] }) } }, "cannot be typed"],
    [{ flags: { a: flag.int } }, "is not a flag or an argument"],
    [{ flags: { a: flag.int({ defualt: 1 }) } }, 'unknown option "defualt"; did you mean "default"?'],
    [{ flgas: {} }, 'did you mean "flags"?'],
    [{ flags: { a: flag.duration({ default: "30" }) } }, 'invalid default value "30" for --a'],
    [{ flags: { a: flag.int({ min: 1, default: 0 }) } }, "out of range"],
    [{ flags: { a: flag.choice(["x"], { default: "y" }) } }, 'invalid default value "y"'],
    [{ flags: { a: flag.choice([]) } }, "has no choices"],
    [{ flags: { a: flag.date({ format: "dd/MM/yyyy" }) } }, "unknown or repeated field"],
    [{ flags: { a: flag.string({ separator: "," }) } }, "has a separator but is not multiple"],
    [{ flags: { logIn: flag.int(), login: flag.int() } }, "have the same config key"],
    [{ parsing: { raw: true }, commands: { a: leaf } }, "its subcommands cannot be named"],
    [{ constraints: [{ oneOf: ["x"] }] }, 'a constraint names "x"'],
    [{ defaultCommand: "x" }, 'defaultCommand is "x"'],
    [{ defaultCommand: "a", run() {}, commands: { a: leaf } }, "run is never called"],
    [{ commands: { a: leaf, b: command({ aliases: ["a"] }) } }, 'two subcommands answer to "a"'],
    [under({}, { aliases: ["c"] }), "is not in its lazy stub"],
    [under({}, { parent: command(port) }), "it is mounted where there is none"],
    [under({}, { parent: leaf, standalone: true }), "standalone and has a parent"],
  ])("finds mistake %#", async (options, message) => {
    await expect(checkDefinition(command({ name: "app", ...options }))).rejects.toThrow(message);
  });

  test("lists every mistake", async () => {
    const root = command({ defaultCommand: "x", commands: { a: command({ defaultCommand: "y" }) } });
    await expect(checkDefinition(root)).rejects.toThrow(/"x".*\n.*"y"/);
  });

  test("accepts a sound tree, even one that holds itself", async () => {
    const loop = command({ commands: { again: lazy(() => loop) } });
    const root = command({
      flags: { ...port.flags, mine: flag.path({ local: true, exists: true, default: "nowhere" }), help: flag.string() },
      commands: {
        alone: command({ standalone: true, ...port }),
        reuse: command({ flags: { mine: flag.int() } }),
        loop,
      },
    });
    await expect(checkDefinition(root)).resolves.toBeUndefined();
  });
});
