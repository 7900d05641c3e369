import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node } from "../support/process.js";
import { project } from "../support/project.js";

// No file within the limits may end the process. Each of these is as large as a file can be, and the heap is small.

const cwd = project({
  "app.js": `
    import { configFile } from "@bunting/config";
    import { dotenvFormat } from "@bunting/config-env";
    import { hclFormat } from "@bunting/config-hcl";
    import { configCommand } from "@bunting/config-inspect";
    import { jsonFormat } from "@bunting/config-json";
    import { tomlFormat } from "@bunting/config-toml";
    import { yamlFormat } from "@bunting/config-yaml";
    import { command, flag, main } from "@bunting/core";
    const formats = [jsonFormat, yamlFormat, tomlFormat, dotenvFormat, hclFormat];
    const anything = { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }) } };
    await main(command({
      name: "app",
      unknownKeys: process.env.KEYS,
      flags: {
        out: flag.string(),
        list: flag.string({ multiple: true }),
        ports: flag.int({ multiple: true }),
        map: flag.map(),
        text: flag.string(),
        data: flag.data(anything),
      },
      config: () => configFile(process.env.FILE, { formats }),
      commands: { config: configCommand() },
      run: ({ flags }) => console.log(flags.out),
    }));`,
});

const ROOM = 10 * 1024 * 1024 - 100;
const REFUSED =
  /needs more memory than Node's heap of 256 MB; .* NODE_OPTIONS=--max-old-space-size=|limit of .* (tokens|signs)/;

/** As many pieces as a file has room for. */
function fill(piece: (name: string) => string, most = Infinity): string {
  const pieces: string[] = [];
  for (let size = 0; pieces.length < most; ) {
    const next = piece(`k${pieces.length.toString(36)}`);
    size += next.length;
    if (size > ROOM) break;
    pieces.push(next);
  }
  return pieces.join("");
}
const repeat = (piece: string) => piece.repeat(ROOM / piece.length);
const DOTS = ".a".repeat(90);

/** Each format's start, which sets `out`, and end. */
const FRAMES = {
  json: ['{"out":"x",', "}"],
  yaml: ["out: x\n", ""],
  toml: ['out="x"\n', ""],
  env: ["OUT=x\n", ""],
  hcl: ['out="x"\n', ""],
};

/** `read` marks the files that this heap must be enough for. */
type Shape = [extension: keyof typeof FRAMES, name: string, body: () => string, read?: "read"];

const FLAT: Shape[] = [
  ["json", "flat keys", () => fill((key) => `"setting_${key}": "a value",\n`), "read"],
  ["yaml", "flat keys", () => fill((key) => `setting_${key}: some value\n`), "read"],
  ["toml", "250,000 flat keys", () => fill((key) => `setting_${key} = "a value"\n`, 250_000), "read"],
  ["env", "flat keys", () => fill((key) => `SETTING_${key}=some value\n`), "read"],
  ["hcl", "flat keys", () => fill((key) => `setting_${key} = "a value"\n`)],
  ["hcl", "30,000 flat keys", () => fill((key) => `setting_${key} = "a value"\n`, 30_000), "read"],
];

const TAKEN: Shape[] = [
  ["json", "a list of words", () => `"list":[${fill((key) => `"item ${key}",`)}]`, "read"],
  ["json", "a list of digits", () => `"list":[${repeat("1,")}]`],
  ["json", "a map", () => `"map":{${fill((key) => `"${key}":1,`)}}`],
  ["json", "a map that fits", () => `"map":{${fill((key) => `"${key}":1,`, 150_000)}}`, "read"],
  ["json", "a text", () => `"text":"${repeat("a\\n")}"`, "read"],
];

const OTHERS: Shape[] = [
  ["json", "tiny keys", () => fill((key) => `"${key}":1,`)],
  ["json", "tiny tables", () => fill((key) => `"${key}":{"a":1},`)],
  ["json", "deep tables", () => fill((key) => `"${key}":${'{"a":'.repeat(90)}1${"}".repeat(90)},`)],
  [
    "json",
    "wide and deep tables",
    () => `"a":${'{"a":'.repeat(90)}{${fill((key) => `"${key}":1,`, 900_000)}}${"}".repeat(90)}`,
  ],
  ["json", "dotted keys", () => fill((key) => `"${key}${DOTS}":1,`), "read"],
  ["json", "a list of tables", () => `"other":[${repeat("{},")}]`],
  ["json", "a list of lists", () => `"other":[${repeat("[1],")}]`],
  ["json", "data of numbers", () => `"data":[${"1.5,".repeat(1_200_000)}]`],
  ["json", "data of tables", () => `"data":[${'{"a":1,"b":[true]},'.repeat(50_000)}]`, "read"],
  ["yaml", "data of numbers", () => `data:\n${"- 1.5\n".repeat(1_200_000)}`],
  ["toml", "data of tables", () => "[[data]]\na=1\n".repeat(50_000), "read"],
  ["json", "spaces", () => repeat(" "), "read"],
  ["json", "carriage returns", () => repeat("\r"), "read"],
  ["yaml", "tiny keys", () => fill((key) => `${key}:\n`)],
  ["yaml", "tiny tables", () => fill((key) => `${key}:\n a: 1\n`)],
  ["yaml", "a list", () => `other:\n${repeat("- 1\n")}`, "read"],
  ["yaml", "a list on one line", () => `other: [${repeat("1,")}1]`, "read"],
  ["yaml", "flat keys for the library", () => fill((key) => `"${key}": 1\n`)],
  ["yaml", "fewer flat keys for the library", () => fill((key) => `"${key}": 1\n`, 130_000)],
  ["yaml", "a list of tables", () => `other:\n${repeat("- a: 1\n")}`],
  ["yaml", "a list of empty tables", () => `other: [${"{},".repeat(250_000)}]`],
  ["yaml", "a list in brackets for the library", () => `other: &a [${"1,".repeat(380_000)}]`],
  ["yaml", "a list in brackets that is not closed", () => `other: [${"1,".repeat(380_000)}`],
  ["yaml", "escapes", () => `text: "${repeat("a\\n")}"`],
  ["yaml", "doubled quotes", () => `text: '${repeat("a''")}'`],
  ["yaml", "a block of lines", () => `text: |\n${repeat(" a\n")}`],
  ["yaml", "blank lines", () => repeat("\n"), "read"],
  ["toml", "tiny keys", () => fill((key) => `${key}=1\n`)],
  ["toml", "tiny tables", () => fill((key) => `[${key}]\n`)],
  ["toml", "fewer tiny tables", () => fill((key) => `[${key}]\na=1\n`, 150_000)],
  ["toml", "dotted keys", () => fill((key) => `${key}${DOTS}=1\n`)],
  ["toml", "fewer dotted keys", () => fill((key) => `${key}${DOTS}=1\n`, 3000)],
  ["toml", "an array of tables", () => repeat("[[a]]\n")],
  ["toml", "a list", () => `other=[${repeat("1,")}]`],
  ["toml", "a list of dates", () => `other=[${repeat("2030-01-31,")}]`],
  ["toml", "a list of tables", () => `other=[${repeat("{},")}]`],
  ["toml", "escapes", () => `text="${repeat("a\\n")}"`],
  ["env", "tiny keys", () => fill((key) => `${key}=\n`)],
  ["env", "one key many times", () => repeat("a=\n")],
  ["env", "a list", () => `LIST=${repeat("1,")}`],
  ["env", "escapes", () => `TEXT="${repeat("a\\n")}"`],
  ["hcl", "tiny blocks", () => fill((key) => `${key} {}\n`, 60_000)],
  ["hcl", "deep blocks", () => fill((key) => `${key}${" a".repeat(90)} {}\n`, 2000)],
  ["hcl", "a list", () => `other=[${"1,".repeat(99_000)}]`],
  ["hcl", "escapes", () => `text="${repeat("a\\n")}"`],
  ["hcl", "a heredoc", () => `text=<<-END\n${repeat(" a\n")}END\n`],
];

/** Writes a file, and gives a way to run the program on it. */
function prepare([extension, , body]: Shape) {
  const FILE = join(cwd, `app.${extension}`);
  rmSync(FILE, { force: true });
  writeFileSync(FILE, FRAMES[extension].join(body()));
  return async (words: string[] = [], { KEYS = "warn", heap = ["--max-old-space-size=256"] } = {}) => {
    const ended = await node([...heap, "app.js", ...words], { cwd, env: { FILE, KEYS }, timeout: 300_000 });
    return { ...ended, stdout: ended.stdout.slice(0, 1000), stderr: ended.stderr.slice(0, 1000) };
  };
}

const titled = (shapes: Shape[]) => shapes.map((shape) => [`${shape[0]} with ${shape[1]}`, shape] as const);
const READ = { exitCode: 0, stdout: "x\n" };

test.each(titled([...FLAT, ...TAKEN, ...OTHERS]))("%s is read, or refused with the cause", async (_, shape) => {
  const ended = await prepare(shape)();
  const isRead = shape[3] || ended.exitCode === 0;
  expect(ended).toMatchObject(isRead ? READ : { exitCode: 2, stderr: expect.stringMatching(REFUSED) });
});

test.each(titled([...FLAT, ...TAKEN]))("%s is checked and explained without a crash", async (_, shape) => {
  const run = prepare(shape);
  for (const words of [[], ["config", "check", "--json"], ["config", "explain"]]) {
    const { exitCode, stderr } = await run(words, { KEYS: "error" });
    expect([0, 2], `${words.join(" ")}: ${stderr}`).toContain(exitCode);
  }
});

test("a million items that are all wrong are reported without a crash", async () => {
  const ended = await prepare(["json", "wrong items", () => `"ports":[${'"x",'.repeat(1_000_000)}]`])();
  expect(ended).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('invalid value "x" for --ports') });
});

const DENSE = OTHERS.filter(([, name]) => ["tiny keys", "a list"].includes(name));

test.each(titled(DENSE))("%s is read with Node's own heap", async (_, shape) => {
  expect(await prepare(shape)([], { heap: [] })).toMatchObject(READ);
});

test.each([
  [["--max-old-space-size=256"], 10_001, "2000 more keys"],
  [["--max-old-space-size=2048"], 12_000, "unknown key"],
])("unknown keys past 10,000 are counted only where the heap is small: %j", async (heap, count, last) => {
  const FILE = join(cwd, "unknown.yaml");
  writeFileSync(
    FILE,
    fill((key) => `setting_${key}: 1\n`, 12_000),
  );
  const { stdout } = await node([...heap, "app.js", "config", "check", "--json"], { cwd, env: { FILE } });
  const { problems } = JSON.parse(stdout);
  expect([problems.length, problems.at(-1).message]).toEqual([count, expect.stringContaining(last)]);
});
