import { fromDotenv } from "@bunting/config-env";
import { fromHcl } from "@bunting/config-hcl";
import { configCommand } from "@bunting/config-inspect";
import { fromJson } from "@bunting/config-json";
import { fromToml } from "@bunting/config-toml";
import { fromYaml } from "@bunting/config-yaml";
import { arg, command, flag, lazy } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const check = (property, numRuns = 150) => fc.assert(property, { seed: 20_240_229, numRuns });

const awkward = fc.constantFrom(
  "007",
  "1.10",
  "no",
  "null",
  "~",
  "-x",
  "--",
  " a ",
  "a=b",
  "#x",
  "$X",
  "${X}",
  "%{x}",
  '"',
  "'",
  "\\",
  "a\nb",
  "a,b",
  "日本語",
);
const text = fc.oneof(awkward, fc.string({ unit: "grapheme", minLength: 1 }));
const plainly = (value) => ({ value, text: String(value), bare: true });
const quoted = (value, written = value) => ({ value, text: written });

/** For each type: its builder, and a value with the text that stands for it. */
const TYPES = {
  string: [flag.string, text.map((value) => quoted(value))],
  int: [flag.int, fc.maxSafeInteger().map(plainly)],
  bigint: [flag.bigint, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(plainly)],
  number: [flag.number, fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((value) => plainly(value + 0 || 0))],
  boolean: [flag.boolean, fc.boolean().map(plainly)],
  count: [flag.count, fc.nat().map(plainly)],
  choice: [
    (options) => flag.choice(["on", "off", "1.0"], options),
    fc.constantFrom("on", "off", "1.0").map((value) => quoted(value)),
  ],
  duration: [
    flag.duration,
    fc.tuple(fc.nat(999), fc.nat(999)).map(([h, ms]) => quoted(h * 3_600_000 + ms, `${h}h${ms}ms`)),
  ],
  date: [
    flag.date,
    fc
      .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
      .map((date) => quoted(date, date.toISOString())),
  ],
  url: [flag.url, fc.webUrl().map((url) => quoted(new URL(url), url))],
};
const KEYS = [
  { keys: ["port"], name: "port" },
  { keys: ["dryRun"], name: "dry-run" },
  { keys: ["db", "host"], name: "db-host" },
  { keys: ["db", "pool", "maxIdle"], name: "db-pool-max-idle" },
  { keys: ["s3Bucket"], name: "s3-bucket" },
].map((key) => ({ ...key, env: `APP_${key.name.toUpperCase().replaceAll("-", "_")}` }));

const typed = fc
  .constantFrom(...Object.values(TYPES))
  .chain(([build, values]) =>
    fc.record({ build: fc.constant(build), samples: fc.array(values, { minLength: 5, maxLength: 5 }) }),
  );
/** Some flags, each with a type and a value for each source. */
const settings = fc
  .shuffledSubarray(KEYS, { minLength: 1 })
  .chain((keys) => fc.tuple(...keys.map((key) => typed.map((each) => ({ ...key, ...each })))));

function declare(list, optionsOf = (_setting) => ({})) {
  const flags = {};
  for (const setting of list) {
    const holder = setting.keys.slice(0, -1).reduce((members, key) => {
      members[key] ??= flag.group({});
      return members[key].members;
    }, flags);
    holder[setting.keys.at(-1)] = setting.build(optionsOf(setting));
  }
  return flags;
}

async function seenBy(flags, argv, options) {
  let seen: object;
  const run = ({ flags, origins }) => {
    seen = { flags, origins };
  };
  const { stderr } = await runCommand(
    command({ envPrefix: "APP", flags, commands: { sub: command({ run }) } }),
    ["sub", ...argv],
    options,
  );
  expect(stderr).toBe("");
  return ({ keys }) => ["flags", "origins"].map((part) => keys.reduce((inner, key) => inner[key], seen[part]));
}

const literal = ({ text, bare }) => (bare ? text : JSON.stringify(text));
const lines = (list, write) => list.map((setting) => write(setting, setting.samples[0])).join("\n");
const inFile = (_setting, index) => ({ kind: "config", line: index + 1 });

const SOURCES = {
  "the command line": [
    (list) => [list.map(({ name, samples }) => `--${name}=${samples[0].text}`)],
    ({ name }) => ({ kind: "argv", name: `--${name}` }),
  ],
  "the environment": [
    (list) => [[], { env: Object.fromEntries(list.map(({ env, samples }) => [env, samples[0].text])) }],
    ({ env }) => ({ kind: "env", name: env }),
  ],
  JSON: [
    (list) => [
      [],
      { config: fromJson(`{${lines(list, ({ keys }, sample) => `"${keys.join(".")}": ${literal(sample)},`)}}`) },
    ],
    inFile,
  ],
  YAML: [
    (list) => [[], { config: fromYaml(lines(list, ({ name }, sample) => `${name}: ${literal(sample)}`)) }],
    inFile,
  ],
  TOML: [
    (list) => [
      [],
      { config: fromToml(lines(list, ({ keys }, sample) => `sub.${keys.join(".")} = ${literal(sample)}`)) },
    ],
    inFile,
  ],
  HCL: [
    (list) => [
      [],
      {
        config: fromHcl(
          lines(
            list,
            ({ name }, sample) =>
              `${name.replaceAll("-", "_")} = ${literal(sample).replace(/[$%]\{/g, (mark) => mark[0] + mark)}`,
          ),
        ),
      },
    ],
    inFile,
  ],
  ".env": [
    (list) => [
      [],
      {
        config: fromDotenv(
          lines(list, ({ env }, { text }) => `${env}="${text.replace(/["\\$]/g, "\\$&").replaceAll("\n", "\\n")}"`),
        ),
      },
    ],
    inFile,
  ],
};

test.each(Object.keys(SOURCES))("any values come back the same from %s, with their origin", (source) => {
  const [write, originOf] = SOURCES[source];
  return check(
    fc.asyncProperty(settings, async (list) => {
      const seen = await seenBy(declare(list), ...write(list));
      for (const [index, setting] of list.entries()) {
        expect(seen(setting)).toEqual([setting.samples[0].value, expect.objectContaining(originOf(setting, index))]);
      }
    }),
  );
});

test("the highest source that has a value wins", () =>
  check(
    fc.asyncProperty(
      settings,
      fc.array(fc.subarray([0, 1, 2, 3]), { minLength: 5, maxLength: 5 }),
      async (all, choices) => {
        const list = all.map((setting, index) => ({ ...setting, ranks: [...choices[index], 4] }));
        const at = (rank) =>
          list
            .filter(({ ranks }) => ranks.includes(rank))
            .map((setting) => ({ ...setting, text: setting.samples[rank].text }));
        const flags = declare(list, ({ samples, ranks }) => ({
          default: samples[4].value,
          sources: [
            () => (ranks.includes(2) ? { value: samples[2].text, origin: { kind: "file", name: "f" } } : undefined),
          ],
        }));
        const seen = await seenBy(
          flags,
          at(0).map(({ name, text }) => `--${name}=${text}`),
          {
            env: Object.fromEntries(at(1).map(({ env, text }) => [env, text])),
            config: fromJson(JSON.stringify(Object.fromEntries(at(3).map(({ name, text }) => [name, text])))),
          },
        );
        for (const setting of list) {
          const [rank] = setting.ranks;
          const kind = ["argv", "env", "file", "config", "default"][rank];
          expect(seen(setting)).toEqual([setting.samples[rank].value, expect.objectContaining({ kind })]);
        }
      },
    ),
  ));

const VOCABULARY = [
  "sub",
  "s",
  "deep",
  "help",
  "toString",
  "__proto__",
  "--",
  "-",
  "-h",
  "-V",
  "--help=x",
  "-v",
  "-vv=",
  "-4",
  "-44",
  "--no-color",
  "--color=",
  "--tag",
  "--map",
  "k=v",
  "—tag",
  "--=",
  "---",
  "-=",
  ...KEYS.flatMap(({ name }) => [`--${name}`, `-${name}`, `--${name.slice(0, 2)}`]),
];
const words = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...VOCABULARY) },
    { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
    { weight: 1, arbitrary: text },
  ),
  { maxLength: 6 },
);
const mode = fc.record(
  { singleDashLong: fc.boolean(), prefixes: fc.boolean(), stopAtFirstArg: fc.boolean(), raw: fc.boolean() },
  { requiredKeys: [] },
);
const shapes = [
  {},
  { a: arg.int() },
  { a: arg.string({ multiple: true }), b: arg.date() },
  { a: arg.map({ required: false }) },
];
const program = fc
  .tuple(settings, mode, mode, fc.constantFrom(...shapes), fc.constantFrom(...shapes), fc.boolean())
  .map(([list, parsing, inner, args, innerArgs, hasDefault]) => {
    const run = async ({ flags, args, stdout }) => {
      await new Promise(setImmediate);
      stdout.write(JSON.stringify([flags, args], (_key, value) => (typeof value === "bigint" ? `${value}` : value)));
      flags.tag.push("changed");
    };
    const sub = command({
      parsing: inner,
      args: innerArgs,
      flags: declare(list),
      run,
      commands: { deep: command({ run }) },
    });
    return command({
      name: "app",
      version: "1",
      parsing: { ...parsing, raw: false },
      args,
      flags: {
        verbose: flag.count({ short: "v" }),
        four: flag.boolean({ short: "4" }),
        color: flag.boolean({ default: true }),
        tag: flag.string({ multiple: true, default: ["t"] }),
        map: flag.map({ allowDash: true }),
      },
      constraints: [{ exclusive: ["four", "map"] }],
      commands: { sub: lazy(async () => sub, { aliases: ["s"] }) },
      ...(hasDefault ? { defaultCommand: "sub" } : { run }),
    });
  });

test("any words give a run or a usage error, in which a terminal finds nothing to obey", () =>
  check(
    fc.asyncProperty(program, words, async (root, argv) => {
      const { exitCode, stdout, stderr } = await runCommand(root, argv);
      if (exitCode === 0) return void expect([stdout.length > 0, stderr]).toEqual([true, ""]);
      expect([exitCode, stdout], stderr).toEqual([2, ""]);
      expect(stderr).toMatch(/^(error: \P{Cc}+\n)+\nRun "app.*" for usage\.\n$/u);
    }),
    3000,
  ));

test("two runs at once share nothing", () =>
  check(
    fc.asyncProperty(program, words, words, async (root, first, second) => {
      const alone = [await runCommand(root, first), await runCommand(root, second), await runCommand(root, [])];
      expect(await Promise.all([first, second, []].map((argv) => runCommand(root, argv)))).toEqual(alone);
    }),
  ));

test("a secret never reaches output", () => {
  const secret = fc
    .tuple(fc.constantFrom("", "-", "--", " ", '"', "{", "*"), fc.constantFrom("", "=", "\n", '"', ",", ": x"))
    .map(([head, tail]) => `${head}Zq7secret${tail}`);
  const builders = [
    ...Object.values(TYPES).map(([build]) => build),
    flag.map,
    (options) => flag.path({ ...options, exists: true }),
    (options) => flag.custom(JSON.parse, options),
  ];
  const ways = (value) => [
    [[`--token=${value}`]],
    [["--token", value]],
    [[`-t${value}`]],
    [[], { env: { APP_TOKEN: value } }],
    [["--token=1"], { env: { APP_TOKEN: value } }],
    [[], { config: fromJson(`{ "token": ${JSON.stringify(value)} }`) }],
    [[], { config: fromJson(`{ "token": ${value} }`) }],
    [[], { config: fromYaml(`token: ${value}`) }],
    [[], { config: fromToml(`token = ${value}`) }],
    [[], { config: fromHcl(`token = ${value}`) }],
    [[], { config: fromDotenv(`APP_TOKEN=${value}`) }],
  ];
  const asked = fc.constantFrom(
    [],
    ["--help"],
    ["extra"],
    ["--bad"],
    ["config", "explain"],
    ["config", "explain", "--json"],
    ["config", "check"],
    ["config", "schema"],
  );
  return check(
    fc.asyncProperty(
      secret,
      fc.constantFrom(...builders),
      fc.nat(10),
      asked,
      fc.boolean(),
      async (value, build, way, rest, refuses) => {
        // A switch takes no word, so one after it that looks like a flag is a flag, and no secret.
        fc.pre(!([flag.boolean, flag.count].includes(build) && way === 1 && value.startsWith("-")));
        const root = command({
          envPrefix: "APP",
          flags: {
            token: build({ secret: true, short: "t", validate: (seen) => (refuses ? `refused ${seen}` : undefined) }),
          },
          commands: { config: configCommand() },
          run: ({ flags }) =>
            Promise.reject(
              new Error(`failed with ${JSON.stringify(build === flag.map ? Object.values(flags.token) : flags.token)}`),
            ),
        });
        const [argv, options] = ways(value)[way];
        const { stdout, stderr } = await runCommand(root, [...argv, ...rest], options);
        expect(stdout + stderr).not.toBe("");
        expect((stdout + stderr).toLowerCase()).not.toContain("q7secret");
      },
    ),
    2000,
  );
});
