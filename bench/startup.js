import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { median, printRace, printTable, race, spread, timed } from "./measure.js";
import { lazyCommand, PEERS, program, RESULT, WORDS } from "./programs.js";

const ran = (result) => isDeepStrictEqual(result, RESULT);

function entries({ write }, names, count, { writtenOut, ...rest } = {}) {
  const entry = (name) => {
    const file = `${name}-${count}.js`;
    write(file, timed(program(name, count, writtenOut)));
    return [name, { file, words: WORDS, check: ran, ...rest }];
  };
  return Object.fromEntries(names.map(entry));
}

function againstFastestPeer(title, samples) {
  const [fastest] = PEERS.filter((name) => samples[name]).sort(
    (a, b) => median(samples[a], "ms") - median(samples[b], "ms"),
  );
  printRace(title, samples, fastest);
}

const peers = process.env.PEERS?.split(",") ?? PEERS;

export function small(project) {
  againstFastestPeer("10 commands", race(project, entries(project, ["limit", "bunting", ...peers], 10)));
}

export function large(project) {
  againstFastestPeer("1,000 commands", race(project, entries(project, ["limit", "bunting", ...peers], 1000)));
}

export function written(project) {
  const programs = entries(project, ["limit", "bunting", ...peers], 1000, { writtenOut: true });
  againstFastestPeer("1,000 commands, each written out", race(project, programs));
}

export function lazy(project) {
  project.write("cmd7.js", lazyCommand);
  const samples = race(project, {
    "10 plain": entries(project, ["bunting"], 10).bunting,
    "10 lazy": entries(project, ["lazy"], 10).lazy,
    "1,000 lazy": entries(project, ["lazy"], 1000).lazy,
  });
  printRace("Lazy commands", samples, "10 lazy");
}

/** What a move out of core's first file must be weighed on, since the other programs here use few of its parts. */
export function typical(project) {
  const programs = entries(project, ["bunting", "typical"], 10, { env: { APP_REGION: "eu", APP_WAIT: "30s" } });
  printRace("With hooks, variables and a duration", race(project, programs), "bunting");
}

export function help(project) {
  const check = (result, stdout) => !result && stdout.includes("The retries");
  const asked = { words: ["cmd7", "--help"], terminal: true, env: { TERM: "xterm-256color" }, check };
  againstFastestPeer(
    "A command's --help on a terminal, until exit",
    race(project, entries(project, ["bunting", ...peers], 10, asked)),
  );
}

export function batteries(project) {
  printRace(
    "withBatteries, no config file",
    race(project, entries(project, ["batteries", "commander"], 10)),
    "commander",
  );
}

/** The same program, with its values in a project file that each must search for. */
export function configured(project) {
  const values = "# The team's settings\nport: 3000\nhost: example.com\nregion: eu\nretries: 5\n";
  const search = 'const found = await (await import("cosmiconfig")).cosmiconfig("app").search();';
  const sources = {
    batteries: program("batteries", 10),
    "commander and cosmiconfig": search + program("commander", 10).replaceAll(/\w+\.port,/g, "found.config.port,"),
  };
  for (const [title, text] of Object.entries({
    "a YAML file": values,
    "a YAML file that has an anchor": `${values}label: &label web\n`,
  })) {
    const dir = join(project.dir, "configured");
    for (const file of [".app.yaml", ".apprc.yaml"]) project.write(`configured/${file}`, text);
    const entry = ([name, source], at) => {
      project.write(`configured/${at}.js`, timed(source));
      return [name, { file: `${at}.js`, words: ["cmd7", "-d"], check: ran }];
    };
    const samples = race({ ...project, dir }, Object.fromEntries(Object.entries(sources).map(entry)));
    printRace(`withBatteries and ${title}`, samples, "commander and cosmiconfig");
  }
}

export function prompts(project) {
  const programs = entries(project, ["batteries", "prompts"], 10);
  const samples = race(project, programs);
  printRace("withPrompts, asking nothing", samples, "batteries");
  printRace("withPrompts, asking nothing, whole process", samples, "batteries", "wall");
}

export function completion(project) {
  const { batteries } = entries(project, ["batteries"], 10);
  const tab = {
    ...batteries,
    words: ["completion", "__complete", "--exchange=1"],
    env: { BUNTING_WORDS: ":cmd7\n:--po" },
    check: (result, stdout) => !result && stdout.includes("--port"),
  };
  printRace("One Tab, whole process", race(project, { "plain run": batteries, tab }), "plain run", "wall");
}

export function yaml(project) {
  const { write } = project;
  const keys = Array.from({ length: 30 }, (_, index) => `key${index}`);
  const text = keys.map((key, index) => `${key}: ${index % 2 ? `text ${index}` : index}\n`).join("");
  write("app.yaml", text);
  write("anchor.yaml", text.replace(": ", ": &first "));
  const flags = keys.map((key) => `${key}: flag.string()`).join(", ");
  const app = (head, options, value) => `
    const { command, flag, main } = await import("@bunting/core");
    ${head}
    await main(command({ name: "app", flags: { ${flags} }, ${options} run: ({ flags }) => done(${value}) }));`;
  const read = 'process.getBuiltinModule("node:fs").readFileSync("app.yaml", "utf8")';
  const ours = (file) =>
    app(
      'const { yamlFile } = await import("@bunting/config-yaml");',
      `config: () => yamlFile("${file}"),`,
      "flags.key29",
    );
  const sources = {
    none: app("", "", '"text 29"'),
    yamlFile: ours("app.yaml"),
    "yamlFile, with an anchor": ours("anchor.yaml"),
    yaml: app(`const data = (await import("yaml")).parse(${read});`, "", "data.key29"),
  };
  const entry = ([name, source]) => {
    write(`read-${name}.js`, timed(source));
    return [name, { file: `read-${name}.js`, check: (result) => result[0] === "text 29" }];
  };
  const samples = race(project, Object.fromEntries(Object.entries(sources).map(entry)));
  const added = (name) => samples[name].map(({ ms }) => ms - median(samples.none, "ms"));
  const ratios = (name) => added(name).map((ms, round) => ms / added("yaml")[round]);
  const rows = Object.keys(sources)
    .slice(1)
    .map((name) => [name, spread(added(name), 1), spread(ratios(name), 2)]);
  printTable("Reading 30 lines of YAML", ["Reader", "ms added", "Ratio to yaml"], rows);
}
