import { readFileSync } from "node:fs";
import { arg, command, defaultHelp, flag, helpData, lazy, showHelp, showUsage } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { describe, expect, test, vi } from "vitest";

const serve = command({
  description: "Start the server",
  aliases: ["s"],
  flags: { port: flag.int({ short: "p", default: 8080, description: "Port to listen on" }) },
  args: { dir: arg.path({ default: ".", description: "Folder to serve" }) },
  run: ({ args, stdout }) => stdout.write(`serving ${args.dir}`),
});
const app = command({
  name: "app",
  version: "1.0.0",
  envPrefix: "APP",
  flags: { config: flag.path({ short: "c", description: "Config file" }) },
  commands: { serve, status: command({ run() {} }), topic: command({ description: "Only words" }) },
});

const SERVE_HELP = `Start the server

Usage:
  app serve [flags] [dir]

Arguments:
  dir                   Folder to serve (default: .)

Flags:
  -p, --port PORT       Port to listen on (default: 8080, env: APP_PORT)
  -h, --help            Show help

Global Flags:
  -c, --config CONFIG   Config file (env: APP_CONFIG)
`;

const ran = (root, line: string, options = {}) => runCommand(root, line.split(" ").filter(Boolean), options);
const out = async (root, line = "--help", options = {}) => (await ran(root, line, options)).stdout;
const program = (options) => command({ name: "app", run: ({ stdout }) => stdout.write("ran"), ...options });

describe("asking for help", () => {
  const plain = app.withCommands({ serve: command({ ...serve.definition, aliases: [] } as never) });

  test.each(["serve --help", "serve -h", "help serve", "-h serve", "serve -p nope --bad -h", "serve -V -h"])(
    "app %s",
    async (line) => expect(await ran(plain, line)).toEqual({ exitCode: 0, stdout: SERVE_HELP, stderr: "" }),
  );

  test("`help` follows aliases, and ends a command only if that takes no arguments", async () => {
    expect(await out(app, "help s")).toContain("Aliases:\n  s\n");
    expect(await out(app, "status help")).toContain("app status [flags]\n");
    expect(await out(app, "serve help")).toBe("serving help");
    expect(await out(app, "serve -- --help")).toBe("serving --help");
    expect(await out(app, "serve --help=false")).toBe("serving .");
  });

  test.each(["help sreve", "--bad"])("app %s is an error, with nothing on stdout", async (line) => {
    expect(await ran(app, line)).toMatchObject({ exitCode: 2, stdout: "", stderr: expect.stringMatching(/^error: /) });
  });

  test("an author's own `help` command and -h win", async () => {
    const own = program({ commands: { help: command({ run: ({ stdout }) => stdout.write("mine") }) } });
    expect(await out(own, "help")).toBe("mine");
    const host = program({ flags: { host: flag.string({ short: "h" }) } });
    expect(await out(host, "-h x")).toBe("ran");
    expect(await out(host)).toContain("  -h, --host HOST\n      --help        Show help\n");
  });

  test("helpFlag renames or removes it", async () => {
    const helpFlag = { name: "hilfe", short: "?", aliases: ["usage"], description: "Hilfe", env: "APP_HILFE" };
    const renamed = program({ helpFlag });
    const text = await out(renamed, "--hilfe");
    expect(text).toContain("  -?, --hilfe, --usage   Hilfe (env: APP_HILFE)\n");
    for (const line of ["-?", "--usage"]) expect(await out(renamed, line)).toBe(text);
    expect(await out(renamed, "", { env: { APP_HILFE: "1" } })).toBe(text);
    expect((await ran(renamed, "--help")).exitCode).toBe(2);
    for (const line of ["-h", "help"]) expect((await ran(program({ helpFlag: false }), line)).exitCode).toBe(2);
  });

  test("it needs no required flag, and calls no hook, source or default function", async () => {
    const never = vi.fn();
    const flags = { a: flag.string({ required: true, sources: [never] }), b: flag.string({ default: never }) };
    const root = program({ version: "1", flags, config: never, before: never, validate: never, after: never });
    for (const line of ["--help", "--version"]) expect((await ran(root, line)).exitCode).toBe(0);
    expect(never).not.toHaveBeenCalled();
  });

  test("a bare command with no action prints its help", async () => {
    expect(await ran(app, "")).toEqual({ exitCode: 2, stdout: "", stderr: await out(app) });
    expect(await ran(app, "topic")).toEqual({ exitCode: 0, stdout: await out(app, "topic -h"), stderr: "" });
  });

  test("a handler can print help or usage", async () => {
    const throwing = (error) => program({ run: () => Promise.reject(error) });
    const text = await out(program({}));
    expect(await out(throwing(showHelp()), "")).toBe(text);
    expect(await ran(throwing(showUsage({ exitCode: 1 })), "")).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: "Usage:\n  app [flags]\n",
    });
    expect(await out(program({ run: async (input) => input.stdout.write(await input.command.help()) }), "")).toBe(text);
  });
});

describe("the version", () => {
  test.each(["-V", "--version", "serve -V"])("app %s", async (line) =>
    expect(await out(app, line)).toBe("app 1.0.0\n"),
  );

  test("may be a function, renamed or absent", async () => {
    expect(await out(program({ version: async () => "2", versionFlag: { short: "v" } }), "-v")).toBe("app 2\n");
    expect((await ran(program({ version: "1", versionFlag: false }), "-V")).exitCode).toBe(2);
    expect((await ran(program({}), "--version")).exitCode).toBe(2);
  });
});

describe("what help says", () => {
  test.each([
    [flag.string({ description: "Load `FILE`, not `OTHER`" }), "--it FILE Load FILE, not `OTHER`"],
    [flag.string({ description: "Run `make`" }), "--it IT Run `make`"],
    [flag.string({ description: "As `PATH`", placeholder: "list" }), "--it list As `PATH`"],
    [flag.boolean({ description: "Set `CI`" }), "--it Set `CI`"],
    [
      flag.choice(["a", "b"], { default: "a", env: "IT", description: "${enum}; ${default}; ${env}" }),
      "--it {a|b} a, b; a; IT",
    ],
    [flag.choice(["on", "off"], { implicit: "on" }), "--it[={on|off}]"],
    [flag.boolean({ default: true }), "--it, --no-it (default: true)"],
    [flag.boolean({ default: false }), "--it"],
    [flag.count(), "--it (repeatable)"],
    [flag.int({ default: 0 }), "--it IT (default: 0)"],
    [flag.int({ default: () => 4, defaultText: "one a core" }), "--it IT (default: one a core)"],
    [flag.string({ default: "" }), '--it IT (default: "")'],
    [flag.bigint({ default: 2n ** 64n }), "--it IT (default: 18446744073709551616)"],
    [flag.duration({ default: 5_400_000 }), "--it IT (default: 1h30m)"],
    [flag.date({ default: new Date("2020-02-03") }), "--it IT (default: 2020-02-03)"],
    [flag.date({ format: "DD/MM/YYYY" }), "--it DD/MM/YYYY"],
    [flag.map({ default: { a: "1" } }), "--it key=value (repeatable, default: a=1)"],
    [flag.string({ required: true, deprecated: true, env: ["A", "B"] }), "--it IT (required, env: A, B, deprecated)"],
    [flag.string({ secret: true, default: "hunter2" }), "--it IT"],
  ])("flag %#", async (it, expected) => {
    const line = (await out(program({ flags: { it } }), "-h", { env: { COLUMNS: "200" } })).match(/^ +--.*/m)?.[0];
    expect(line?.trim().replace(/ +/g, " ")).toBe(expected);
  });

  test("declared defaults, never resolved values", async () => {
    const root = program({ flags: { token: flag.string({ env: "TOKEN", default: "none" }) } });
    const text = await out(root, "--token xyz --help", { env: { TOKEN: "abc" } });
    expect(text).toContain("(default: none, env: TOKEN)");
    expect(text).not.toMatch(/abc|xyz/);
  });

  test.each([
    [{ args: { src: arg.path({ multiple: true }), dest: arg.path() } }, "app [flags] <src>... <dest>"],
    [{ args: { a: arg.string({ placeholder: "A", required: false }) } }, "app [flags] [A]"],
    [{ commands: { serve } }, "app [flags] [command]"],
    [{ commands: { serve }, run: undefined }, "app [flags] <command>"],
    [{ commands: { serve }, args: { a: arg.string() } }, "app [flags] <a>\napp [flags] <command>"],
    [{ usage: ["app one", "app two"] }, "app one\napp two"],
    [{ helpFlag: false }, "app"],
  ])("usage %#", async (options, usage) => expect((await helpData(program(options))).usage).toBe(usage));

  test("sections stand first of all and after the examples", async () => {
    const helpSections = { before: [{ header: "First:", body: "1" }], after: [{ header: "Last", body: "2" }] };
    const text = await out(program({ description: "About", helpSections, examples: ["app"] }));
    expect(text.match(/^\S+$/gm)).toEqual(["First:", "About", "Usage:", "Flags:", "Examples:", "Last:"]);
  });

  test("a subcommand shows no local flag of its parent, and a standalone one no inherited flag", async () => {
    const flags = { mine: flag.boolean({ local: true }), ours: flag.boolean() };
    const root = program({ flags, commands: { serve, alone: command({ standalone: true }) } });
    expect((await helpData(root, ["serve"])).globalFlags.map(({ name }) => name)).toEqual(["ours"]);
    expect((await helpData(root, ["alone"])).globalFlags).toEqual([]);
  });
});

describe("renderers", () => {
  test("the nearest wins, then the run's; a whole text is for its own command alone", async () => {
    const leaf = command({ commands: { leaf: command({}) }, help: ({ name }) => `near ${name}` });
    const root = program({ help: "Whole text", commands: { leaf, other: command({}) } });
    const options = { help: async () => "far\n" };
    expect(await out(root, "-h", options)).toBe("Whole text\n");
    expect(await out(root, "leaf leaf -h", options)).toBe("near leaf\n");
    expect(await out(root, "other -h", options)).toBe("far\n");
  });

  test("colour and width follow the terminal unless they are set", async () => {
    const terminal = { isTTY: true, columns: 50 };
    const text = await out(app, "serve -h", terminal);
    expect(text).toContain("\x1b[1mUsage:\x1b[22m");
    expect(text).toContain("Port to listen on\n");
    const fixed = await out(app, "serve -h", { ...terminal, help: defaultHelp({ color: false, width: 80 }) });
    expect(fixed).toBe(await out(app, "serve -h"));
  });
});

describe("helpData", () => {
  test("is plain data, and rejects a path that leads nowhere", async () => {
    const data = await helpData(app, [], { deep: true });
    expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data);
    expect(data.commands[0].help).toEqual(await helpData(app, ["s"]));
    await expect(helpData(app, ["nope"])).rejects.toThrow('"app" has no command "nope"');
  });

  test("loads a lazy command only for deep data, and drops one that turns out to be hidden", async () => {
    const load = vi.fn(async () => serve);
    const root = program({
      commands: { a: lazy(load, { description: "Stub" }), b: lazy(() => command({ hidden: true })) },
    });
    expect(await out(root)).toMatch(/^ {2}a +Stub$/m);
    expect(load).not.toHaveBeenCalled();
    expect((await helpData(root, [], { deep: true })).commands).toMatchObject([{ help: { fullName: "app a" } }]);
  });

  test("ends in a tree that holds itself", async () => {
    const loop = program({ commands: { again: lazy(() => loop) } });
    const [again] = (await helpData(loop, [], { deep: true })).commands;
    expect(again.help?.commands).toEqual([{ name: "again", aliases: [], isDefault: false }]);
  });
});

test("the help chunk has no Unicode property in a regex literal, which V8 would look up while parsing it", () => {
  const code = readFileSync(new URL("../dist/render.js", import.meta.url), "utf8");
  expect(code).not.toMatch(/(?<!\\)\\p\{/);
});
