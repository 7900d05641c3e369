// A realistic program as whole processes: ten commands, one Zod flag, and a YAML config file that has an anchor.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { buildSync } from "esbuild";
import { median, printTable, ROUNDS, race, spread, timed } from "./measure.js";
import { lazyCommand, program, RESULT } from "./programs.js";

const CONFIG = "# The team's settings\nport: 3000\nhost: &host example.com\nregion: eu\nretries: 5\nlabel: *host\n";
const WORDS = ["cmd7", "-d", "--region", "us"];
const ZOD = 'import { z } from "zod";\nconst region = z.string().min(2).max(8);';

const ran = (result) => isDeepStrictEqual(result, RESULT);
/** As people write it. The other benchmarks import late, so that their clock can start first. */
const withStaticImports = (source) =>
  source.replace(/const (\{[^}]*\}) = await import\(("[^"]+")\);/, "import $1 from $2;");

function ours() {
  const source = withStaticImports(program("batteries", 10, true));
  return `${ZOD}\n${source.replaceAll("region: flag.string(", "region: flag.custom(region, ")}`;
}

function commander() {
  const source = program("commander", 10, true)
    .replace('(await import("commander")).Command', "Command")
    .replaceAll('"The region"', '"The region", (text) => region.parse(text)')
    .replaceAll("values.port,", "found.config.port,");
  return `import { Command } from "commander";\nimport { cosmiconfig } from "cosmiconfig";\n${ZOD}
    const found = await cosmiconfig("app").search();\n${source}`;
}

/** Each command is a file of its own. */
function lazyProgram(write, count) {
  const names = Array.from({ length: count }, (_, index) => `cmd${index}`);
  for (const name of names) write(`built/lazy/${name}.js`, lazyCommand.replace('"cmd7"', `"${name}"`));
  const stubs = names.map((name) => `${name}: lazy(() => import("./lazy/${name}.js"), { description: "Run ${name}" })`);
  return `import { command, lazy, main } from "@bunting/core";
    await main(command({ name: "app", commands: { ${stubs.join(",\n")} } }));`;
}

function prepare({ dir, write }) {
  const cwd = join(dir, "built");
  const sources = { ours: ours(), commander: commander(), few: lazyProgram(write, 10), many: lazyProgram(write, 1000) };
  for (const [name, source] of Object.entries(sources)) write(`built/${name}.js`, timed(source));
  for (const file of [".app.yaml", ".apprc.yaml"]) write(`built/${file}`, CONFIG);
  write("built/empty.cjs", timed(""));
  const bunting = new URL("../packages/build/dist/bunting.js", import.meta.url);
  for (const name of ["ours", "few", "many"]) {
    execFileSync(process.execPath, [fileURLToPath(bunting), "build", `${name}.js`], {
      cwd,
      stdio: ["ignore", "ignore", 2],
    });
  }
  buildSync({
    entryPoints: [join(cwd, "commander.js")],
    outfile: join(cwd, "commander-bundled.js"),
    bundle: true,
    minify: true,
    platform: "node",
    format: "esm",
    external: ["typescript"],
    banner: {
      js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url), __filename = import.meta.filename;',
    },
    logLevel: "error",
  });
}

export function built(project) {
  const dir = join(project.dir, "built");
  if (!existsSync(dir)) prepare(project);
  const run = (file) => ({ file, words: WORDS, check: ran });
  const freshCache = () => ({ XDG_CACHE_HOME: mkdtempSync(join(dir, "cache-")) });
  const lazy = (file) => ({ file, words: [...WORDS, "--port", "3000"], check: ran });
  // The first run of ours is the plain one, so help and Tab start from the cache that another command made.
  const entries = {
    "an empty file": { file: "empty.cjs", check: () => true },
    "commander and cosmiconfig, as installed": run("commander.js"),
    "commander and cosmiconfig, bundled": run("commander-bundled.js"),
    "Bunting, as installed": run("ours.js"),
    "Bunting, built": run("dist/ours.js"),
    "built, the very first run": {
      ...run("dist/ours.js"),
      get env() {
        return freshCache();
      },
    },
    "built, help": {
      file: "dist/ours.js",
      words: ["cmd7", "--help"],
      check: (_, stdout) => stdout.includes("The retries"),
    },
    "built, one Tab": {
      file: "dist/ours.js",
      words: ["completion", "__complete", "--exchange=1"],
      env: { BUNTING_WORDS: ":cmd7\n:--po" },
      check: (_, stdout) => stdout.includes("--port"),
    },
    "built, 10 lazy commands": lazy("dist/few.js"),
    "built, 1,000 lazy commands": lazy("dist/many.js"),
  };
  const samples = race({ ...project, dir }, entries);

  const ratio = (name, base) =>
    spread(
      samples[name].map(({ wall }, round) => wall / samples[base][round].wall),
      2,
    );
  const rows = Object.entries(samples).map(([name, list]) => {
    const times = list.map(({ wall }) => wall);
    const ratios = name.includes("lazy") ? "" : ratio(name, "Bunting, as installed");
    return [
      name,
      spread(times, 1),
      Math.min(...times).toFixed(1),
      ratios,
      ratio(name, "an empty file"),
      median(list, "mib").toFixed(1),
    ];
  });
  const header = ["Program", "ms", "Fastest", "Ratio to as installed", "Ratio to an empty file", "Peak MiB"];
  printTable(`A realistic program, whole process, ${ROUNDS} rounds`, header, rows);
  console.log(`\n1,000 lazy commands to 10: ${ratio("built, 1,000 lazy commands", "built, 10 lazy commands")}`);
}
