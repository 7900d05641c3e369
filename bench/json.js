import { median, printTable, race, spread, timed } from "./measure.js";

/** Reading JSON may take this many times what `JSON.parse` does. */
const MOST = 5;

const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const table = (length, make) => Object.fromEntries(list(length, (index) => [`setting_${index}`, make(index)]));
const service = (index) => ({ host: `host${index}.example.com`, port: index, tls: true, tags: ["a", "b"] });

/** Each is 8 to 10 MiB. */
const SHAPES = {
  "flat keys": () => table(280_000, (index) => `value ${index}`),
  "nested tables": () => table(70_000, service),
  "one long list": () => ({ items: list(550_000, (index) => `item ${index}`) }),
};

const BARE = `done(JSON.parse(process.getBuiltinModule("node:fs").readFileSync("large.json", "utf8")).port);`;
const OURS = `
  const { command, flag, run } = await import("@bunting/core");
  const { jsonFile } = await import("@bunting/config-json");
  await run(command({ flags: { port: flag.int() }, config: () => jsonFile("large.json"), run: ({ flags }) => done(flags.port) }), []);`;

/** A whole run on a large file, from the first import to the action, against reading and parsing the file alone. */
export function json(project) {
  project.write("json-bare.js", timed(BARE));
  project.write("json-ours.js", timed(OURS));
  const entry = (file) => ({ file, check: (result) => result?.[0] === 80 });
  const rows = Object.entries(SHAPES).map(([name, make]) => {
    const text = JSON.stringify({ ...make(), port: 80 }, null, 1);
    project.write("large.json", text);
    const { bare, ours } = race(project, { bare: entry("json-bare.js"), ours: entry("json-ours.js") }, 9);
    const ratios = ours.map(({ ms }, round) => ms / bare[round].ms);
    if (median(ours, "ms") > MOST * median(bare, "ms")) process.exitCode = 1;
    const times = [bare, ours].map((samples) => median(samples, "ms").toFixed(0));
    return [name, (text.length / 2 ** 20).toFixed(1), ...times, spread(ratios, 1)];
  });
  printTable("A large JSON file", ["Shape", "MiB", "JSON.parse, ms", "A run, ms", `Ratio, at most ${MOST}`], rows);
}
