import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { COMPILERS, compile } from "../../../test/support/typescript.js";

const fixtures = join(import.meta.dirname, "types");
const sources = Object.fromEntries(
  readdirSync(fixtures).map((name) => [name, readFileSync(join(fixtures, name), "utf8")]),
);

const REFUSED: [string, string, RegExp][] = [
  [
    "an unknown flag",
    "command({ flags: { port: flag.int() }, run: ({ flags }) => flags.prot })",
    /'prot' does not exist on type '{ port: number \| undefined; }'/,
  ],
  ["an unknown context key", "command({ parent: root, run: ({ context }) => context.user })", /'user' does not exist/],
  ["context with no before", "command({ run: ({ context }) => context.user })", /'user' does not exist on type '{}'/],
  ["a parent's local flag", "command({ parent: root, run: ({ flags }) => flags.here })", /'here' does not exist/],
  [
    "a misspelled option",
    "flag.int({ short: 'p', defualt: 1 })",
    /'defualt' does not exist.*Did you mean to write 'default'/,
  ],
  ["a misspelled option of an argument", "arg.string({ requried: false })", /Did you mean to write 'required'/],
  ["a misspelled option of a command", "command({ descripton: '' })", /Did you mean to write 'description'/],
  ["another type's option", "flag.string({ min: 1 })", /'min' does not exist/],
  ["a default of the wrong type", "flag.int({ default: '80' })", /'string' is not assignable/],
  ["a boolean's default of the wrong type", "flag.boolean({ default: 'yes' })", /'string' is not assignable/],
  ["a default function of the wrong type", "flag.int({ default: () => '80' })", /'"80"' is not assignable/],
  ["a single default for a list", "flag.int({ multiple: true, default: 1 })", /'number' is not assignable/],
  ["a default that the parser cannot give", "flag.custom(Number, { default: 'x' })", /'string' is not assignable/],
  ["a default outside the choices", "flag.choice(['a', 'b'], { default: 'c' })", /'"c"' is not assignable/],
  ["an implicit value outside the choices", "flag.choice(['a', 'b'], { implicit: 'c' })", /'"c"' is not assignable/],
  ["required with default", "flag.int({ required: true, default: 1 })", /A required value cannot have a default/],
  [
    "a required argument with a default",
    "arg.int({ required: true, default: 1 })",
    /A required value cannot have a default/,
  ],
  [
    "standalone with parent",
    "command({ parent: root, standalone: true })",
    /A standalone command cannot have a parent/,
  ],
  [
    "an unknown key in a constraint",
    "command({ parent: root, constraints: [{ oneOf: ['db.hots'] }] })",
    /'"db.hots"' is not assignable/,
  ],
  ["an argument among the flags", "command({ flags: { a: arg.int() } })", /'Arg<number>' is not assignable/],
  [
    "a flag that may be missing, in config",
    "command({ flags: { a: flag.int({ required: true }) }, config: ({ flags }) => void flags.a.toFixed() })",
    /possibly 'undefined'/,
  ],
  [
    "before below run",
    "command({ run: ({ flags }) => flags, before: ({ env }) => ({ env }) })",
    /WriteBeforeAboveTheHooksThatUseItsContext/,
  ],
  ["the wrong parent", "command({ commands: { serve } })", /'db' is missing/],
  ["the wrong parent, in withCommands", "command({}).withCommands({ serve })", /'db' is missing/],
  [
    "the wrong parent of a lazy command",
    "command({}).withCommands({ serve: lazy(() => import('./serve.js')) })",
    /'db' is missing/,
  ],
  [
    "a parent that lacks the context",
    "command({ flags: { db: flag.group({ host: flag.string({ default: '' }) }) }, commands: { serve } })",
    /'context'[\s\S]*'db' is missing/,
  ],
  [
    "a parent whose flag has another type",
    "command({ flags: { db: flag.group({ host: flag.int({ default: 1 }) }) }, commands: { serve } })",
    /'number' is not assignable to type 'string'/,
  ],
  ["a child run as a program", "main(serve)", /'db' is missing/],
  ["a child below a command that offers nothing", "load().withCommands({ serve })", /'db' is missing/],
  ["action for run", "command({ action() {} })", /'action' does not exist in type 'CommandOptions/],
  ["a parent's flag with no parent", "command({ run: ({ flags }) => flags.db })", /'db' does not exist on type '{}'/],
  [
    "an unknown key in requires",
    "command({ parent: root, constraints: [{ if: 'db.host', requires: ['db.poll'] }] })",
    /'"db.poll"' is not assignable/,
  ],
  [
    "an unknown key in if",
    "command({ parent: root, constraints: [{ if: 'db', requires: [] }] })",
    /'"db"' is not assignable/,
  ],
  [
    "an unknown key in implies",
    "command({ parent: root, constraints: [{ if: 'db.host', implies: { pool: 1 } }] })",
    /'pool' does not exist/,
  ],
  [
    "an implied value of the wrong type",
    "command({ parent: root, constraints: [{ if: 'db.host', implies: { 'db.host': 1 } }] })",
    /'number' is not assignable to type 'string'/,
  ],
  ["a negatable list", "flag.string({ multiple: true, negatable: true })", /A list cannot be negatable/],
  ["a false default with no negatable", "flag.string({ default: false })", /not assignable/],
  ["afterDashes on a single argument", "arg.string({ afterDashes: true })", /afterDashes needs multiple/],
  ["bareNumber on text", "flag.string({ bareNumber: true })", /'bareNumber' does not exist/],
  ["an optional place in a tuple", "flag.tuple([arg.int({ required: false })])", /'undefined' is not assignable/],
  ["a tuple's default of the wrong length", "flag.tuple([arg.int(), arg.int()], { default: [1] })", /not assignable/],
  ["merge on a single value", "flag.string({ merge: true })", /merge needs multiple/],
  [
    "a default that breaks a data flag's schema",
    "flag.data({ '~standard': { validate: () => ({ value: { a: 1 } }) } }, { default: { a: 'x' } })",
    /'string' is not assignable/,
  ],
  ["an unknown unit", "flag.duration({ unit: 'sec' })", /'"sec"' is not assignable/],
  [
    "a member that the result lacks",
    "command({ run: async () => ({ a: 1 }), output: (all) => all.b })",
    /'b' does not exist/,
  ],
  ["an output that is not text", "command({ run: () => 1, output: (count) => count })", /'number' is not assignable/],
  [
    "a result that breaks its schema",
    "command({ outputSchema: { '~standard': { validate: () => ({ value: { a: 1 } }) } }, run: async () => ({ a: 'x' }) })",
    /'string' is not assignable to type 'number'/,
  ],
  [
    "a result that has less than its schema",
    "command({ outputSchema: { '~standard': { validate: () => ({ value: { a: 1, b: 2 } }) } }, run: () => ({ a: 1 }) })",
    /'b' is missing/,
  ],
  [
    "an item that breaks its schema",
    "command({ outputSchema: { '~standard': { validate: () => ({ value: 1 }) } }, async *run() { yield 'x'; } })",
    /'AsyncGenerator<string.*' is not assignable to type 'Yielding<number>'/,
  ],
  ["an unknown effect", "command({ effect: 'delete' })", /'"delete"' is not assignable/],
  ["a module with no command", "lazy(() => import('./root.js'))", /'default' is missing|not assignable/],
  ["a change to a definition", "root.definition.name = 'x'", /read-only/],
];
const HEAD =
  'import { arg, command, flag, lazy, main } from "@bunting/core"; import { root } from "./root.js"; import serve from "./serve.js"; declare const load: () => import("@bunting/core").RootCommand;';

describe.each(COMPILERS)("%s", (compiler) => {
  test.each([
    {},
    { exactOptionalPropertyTypes: true, skipLibCheck: false, module: "preserve", moduleResolution: "bundler" },
  ])("right programs need no annotation, and their declarations stand alone: %j", async (options) => {
    const dir = project(sources);
    expect(await compile(dir, compiler, { lib: ["es2023", "dom"], ...options })).toMatchObject({
      stdout: "",
      exitCode: 0,
    });
    const declared = ["root", "serve", "accepted"]
      .map((name) => readFileSync(join(dir, `${name}.d.ts`), "utf8"))
      .join("");
    expect(new Set(declared.match(/import\(".*?"\)/g))).toEqual(new Set(['import("@bunting/core")']));
    expect(declared).not.toMatch(/\bany\b/);
  });

  describe("refuses", () => {
    let errors: string[];
    beforeAll(async () => {
      const { "accepted.ts": _, "annotated.ts": __, ...rest } = sources;
      const dir = project({ ...rest, "refused.ts": [HEAD, ...REFUSED.map(([, code]) => `${code};`)].join("\n") });
      errors = (await compile(dir, compiler)).stdout.split(/^(?=refused\.ts)/m);
    });
    test.each(REFUSED.map(([name, , message], index) => ({ name, message, line: index + 2 })))(
      "$name",
      ({ message, line }) => {
        expect(errors.filter((error) => error.startsWith(`refused.ts(${line},`)).join("")).toMatch(message);
      },
    );
  });
});

test("an editor shows flags, arguments and context as plain objects", () => {
  const file = join(project(sources), "serve.ts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const hover = (text) =>
    ts
      .displayPartsToString(service.getQuickInfoAtPosition(file, sources["serve.ts"].indexOf(text))?.displayParts)
      .replace(/\s+/g, " ");
  expect(hover("flags, args")).toBe(
    "(parameter) flags: { db: { host: string; pool: number | undefined; }; port: number; }",
  );
  expect(hover("args, context")).toBe("(parameter) args: { dir: string; }");
  expect(hover("context })")).toBe("(parameter) context: { db: { host: string; close(): void; }; }");
});
