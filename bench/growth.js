import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { median, printTable, quantile, race, timed } from "./measure.js";
import { repo } from "./workspace.js";

const HEAD = `
  const { arg, command, flag, run } = await import("@bunting/core");
  const size = Number(process.argv[2]);
  const list = (make) => Array.from({ length: size }, (_, index) => make(index));
  const table = (name, make) => Object.fromEntries(list((index) => [name + index, make(index)]));
  const count = (values) => done(Object.values(values).filter(Boolean).length);`;

/** A program with every way to read a line turned on, and a line that uses them all, twenty words at a time. */
const DIALECT = `
  const { given } = await import("@bunting/core");
  const { parseUnfinished } = await import("@bunting/core/addon");
  const round = ["word", "--project", "a", "b", "--point", "-1", "2", "--db.maxIdle=3", "--define.key=value", "--unknown",
    "@growth.rsp", "--globals", "true", "-u", "all", "--no-sourcemap", "-3", "--debug", "--fields=a, b", "--ui"];
  const wordsInMention = { project: 1.5, point: 3, globals: 2, update: 2, fields: 0.5 };
  const words = list((index) => round[index % round.length]);
  const root = command({
    parsing: { greedy: true, dots: true, camelCase: true, unknownFlags: "pass", argFiles: true },
    flags: {
      project: flag.string({ multiple: true }),
      point: flag.tuple([arg.int(), arg.int()], { multiple: true }),
      db: flag.group({ maxIdle: flag.int() }),
      define: flag.map(),
      globals: flag.boolean({ optional: true }),
      update: flag.string({ long: false, short: "u", implicit: "changed" }),
      sourcemap: flag.string({ negatable: true }),
      context: flag.int({ bareNumber: true }),
      fields: flag.string({ multiple: true, separator: ",", trim: true }),
      debug: flag.boolean(),
      ui: flag.boolean(),
      timeout: flag.int(),
    },
    args: { words: arg.string({ multiple: true }), rest: arg.string({ multiple: true, afterDashes: true, required: false }) },
    constraints: [{ if: "debug", requires: ["ui"] }, { if: "debug", implies: { timeout: 0 } }],
    run: async (input) => done((await given(input)).reduce((sum, { key }) => sum + (wordsInMention[key] ?? 1), 0)),
  });`;

const WORK = {
  words: [
    10_000,
    `await run(command({ flags: { tag: flag.string({ multiple: true }) }, args: { rest: arg.string({ multiple: true }) }, run: ({ args }) => count(args.rest) }), list((index) => ["--tag", "t", "w" + index]).flat());`,
  ],
  "words, every option on": [10_000, `${DIALECT} await run(root, words);`],
  "words ahead of a Tab": [
    10_000,
    `${DIALECT} const { args } = await (await parseUnfinished(root, words, "")).values();
    done(size === 1 ? args.words.length : (args.words.length / 3) * round.length);`,
  ],
  flags: [
    1000,
    `await run(command({ envPrefix: "APP", flags: table("key", () => flag.string()), run: ({ flags }) => count(flags) }), list((index) => "--key" + index + "=v"));`,
  ],
  commands: [
    1000,
    `await run(command({ commands: table("c", (index) => command({ aliases: ["a" + index], run: () => done(index + 1) })) }), ["a" + (size - 1)]);`,
  ],
  "config keys": [
    1000,
    `const { fromJson } = await import("@bunting/config-json");
    await run(command({ flags: table("key", () => flag.string()), config: () => fromJson(JSON.stringify(table("key", () => "v"), null, 1)), run: ({ flags }) => count(flags) }), []);`,
  ],
};

export function growth(project) {
  const { write } = project;
  write("growth.rsp", "'from a file'\n");
  const rows = Object.entries(WORK).map(([name, [size, source]]) => {
    write("growth.js", timed(HEAD + source));
    const entry = (count) => ({ file: "growth.js", words: [`${count}`], check: (result) => result?.[0] === count });
    const samples = race(project, { one: entry(1), small: entry(size), large: entry(size * 10) }, 9);
    // What a run of size 1 costs is taken off, or it would flatter the ratio.
    const above = (which, key) => median(samples[which], key) - median(samples.one, key);
    const cells = (key) => [
      `${above("small", key).toFixed(1)} to ${above("large", key).toFixed(1)}`,
      (above("large", key) / above("small", key)).toFixed(1),
    ];
    return [name, `${size} to ${size * 10}`, ...cells("ms"), ...cells("mib")];
  });
  printTable("Ten times the input", ["Input", "Size", "ms", "Ratio", "MiB", "Ratio"], rows);
}

/** The builders that a command's flags use in turn, the second of which gives a number, and its further members. */
const SHAPES = {
  plain: {
    builders: [
      'string({ default: "x" })',
      "int({ required: true })",
      "boolean()",
      'choice(["a", "b"], { default: "a" })',
      "path({ multiple: true })",
    ],
    members: () => "",
  },
  "every option": {
    builders: [
      'string({ negatable: true, long: "name" })',
      "int({ required: true, bareNumber: true })",
      "boolean({ optional: true, greedy: true })",
      'tuple([arg.choice(["a", "b"]), arg.int()], { multiple: true })',
      'path({ multiple: true, greedy: true, separator: ",", trim: true })',
    ],
    members: (key) => `
      parsing: { dots: true, camelCase: true },
      args: { host: arg.string({ env: "HOST", config: true }), rest: arg.string({ multiple: true, afterDashes: true }) },
      constraints: [{ if: "${key}0", requires: ["${key}1", "top"] }, { if: "${key}2", implies: { ${key}0: false, ${key}1: 0, ${key}3: [["a", 1]] } }],
      validate: async (input) => { for (const each of await given(input)) if (each.key === "${key}3") return each.value[0]; },`,
  },
};

/** Commands of 20 flags in chains four deep, each using its own and its ancestors' flags and context. */
function typedTree(count, { builders, members }) {
  const lines = [
    'import { arg, command, flag, given, main } from "@bunting/core";',
    "const root = command({ flags: { top: flag.count() }, before: () => ({ db: 1 }) });",
  ];
  const chains = [];
  for (let index = 0; index < count; index++) {
    const flags = Array.from({ length: 20 }, (_, at) => `f${index}x${at}: flag.${builders[at % builders.length]}`);
    const parent = index % 4 === 0 ? "root" : `c${index - 1}`;
    lines.push(
      `export const c${index} = command({ parent: ${parent}, flags: { ${flags} }, ${members(`f${index}x`)} before: ({ context }) => ({ k${index}: context.db }), run: ({ flags, context }) => flags.top + flags.f${index}x1 + context.k${index} });`,
    );
    if (index % 4 === 3)
      chains.push(
        `a${index}: c${index - 3}.withCommands({ b: c${index - 2}.withCommands({ c: c${index - 1}.withCommands({ d: c${index} }) }) })`,
      );
  }
  return [...lines, `await main(root.withCommands({ ${chains} }));`].join("\n");
}

export function types({ dir, write }) {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["tree.ts"] }));
  const cases = ["typescript-5", "typescript"].flatMap((compiler) =>
    Object.keys(SHAPES).map((shape) => [compiler, shape]),
  );
  const rows = cases.flatMap(([compiler, shape]) =>
    [20, 200].map((count) => {
      write("tree.ts", typedTree(count, SHAPES[shape]));
      const runs = [1, 2, 3].map(() => {
        const { status, stdout } = spawnSync(
          process.execPath,
          [join(repo, "node_modules", compiler, "bin/tsc"), "--extendedDiagnostics"],
          { cwd: dir, encoding: "utf8" },
        );
        if (status !== 0) throw new Error(stdout);
        return (label) => Number(new RegExp(`${label}:\\s*([\\d.]+)`).exec(stdout)[1]);
      });
      return [
        compiler,
        shape,
        count,
        quantile(
          runs.map((read) => read("Check time")),
          0.5,
        ),
        runs[0]("Instantiations"),
      ];
    }),
  );
  printTable("Type checking", ["Compiler", "Flags", "Commands", "Check time, s", "Instantiations"], rows);
}
