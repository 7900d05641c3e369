import { median, printTable, race, spread, timed } from "./measure.js";

/** A `config set` may take this many times as long as a run that reads the same file. */
const MOST = 3;

const tables = (write) => Array.from({ length: 2000 }, (_, index) => write(`table_${index}`, index)).join("");

/** Each has 10,000 keys beside the one that is set. */
const FILES = {
  yaml: `port: 80\n${tables((name, index) => `# ${name}\n${name}:\n  host: h${index}\n  id: ${index}\n  tls: true\n  zone: eu\n  user: me\n`)}`,
  json: `{\n${tables((name, index) => `  "${name}": { "host": "h${index}", "id": ${index}, "tls": true, "zone": "eu", "user": "me" },\n`)}  "port": 80\n}\n`,
  toml: `port = 80\n${tables((name, index) => `# ${name}\n[${name}]\nhost = "h${index}"\nid = ${index}\ntls = true\nzone = "eu"\nuser = "me"\n`)}`,
};

// Each process sets its own id, so that every one of them has something to write.
const PROGRAM = `
  const { command, flag, main, withBatteries } = await import("@bunting/cli");
  if (process.argv.includes("set")) process.argv.push(String(process.pid));
  const root = command({ name: "app", flags: { port: flag.int() }, run: ({ flags }) => console.log(flags.port) });
  await main(withBatteries(root, { writeConfig: true }));`;

/** The whole process of a `config set`, against that of a run which reads the file. */
export function write(project) {
  project.write("write.js", timed(PROGRAM));
  const rows = Object.entries(FILES).map(([extension, text]) => {
    const name = `many.${extension}`;
    project.write(name, text);
    const entry = (words, printed) => ({
      file: "write.js",
      words: ["--config", name, ...words],
      check: (_, stdout) => printed.test(stdout),
    });
    const { read, set } = race(
      project,
      { read: entry([], /^\d+\n$/), set: entry(["config", "set", "port"], /^Set /) },
      9,
    );
    if (median(set, "wall") > MOST * median(read, "wall")) process.exitCode = 1;
    const ratios = set.map(({ wall }, round) => wall / read[round].wall);
    return [extension, ...[read, set].map((samples) => median(samples, "wall").toFixed(0)), spread(ratios, 1)];
  });
  printTable("Setting one of 10,000 keys", ["Format", "A run, ms", "config set, ms", `Ratio, at most ${MOST}`], rows);
}
