import { arg, command, flag } from "@bunting/core";
import type { Program } from "./lines.js";
import { inBunting, inCac } from "./readers.js";

const parsing = { greedy: true, camelCase: true, dots: true };
const on = (options?) => flag.boolean({ optional: true, negatable: true, once: true, ...options });
const text = (options?) => flag.string({ once: true, ...options });
const textOrTrue = (options?) => flag.custom((word): string | true => word, { implicit: true, once: true, ...options });
const rest = arg.string({ multiple: true, required: false, afterDashes: true });

const unitTests: Program = {
  peer: inCac((cli) => {
    cli
      .option("-r, --root <path>", "")
      .option("--project <name>", "", { type: [] })
      .option("--globals", "")
      .option("-u, --update", "")
      .option("-w, --watch", "")
      .option("--passWithNoTests", "")
      .option("--no-color", "")
      .option("--maxWorkers <n>", "")
      .option("--coverage", "")
      .option("--coverage.enabled", "")
      .option("--coverage.provider <name>", "")
      .option("--outputFile <file>", "");
    cli.command("run [...filters]");
    cli.command("[...filters]");
  }),
  ours: inBunting((run) => {
    const args = { filters: arg.string({ multiple: true, required: false }), rest };
    return {
      parsing,
      flags: {
        root: text({ short: "r" }),
        project: flag.string({ multiple: true, greedy: false }),
        globals: on(),
        update: on({ short: "u" }),
        watch: on({ short: "w" }),
        passWithNoTests: on(),
        color: flag.boolean({ default: true, once: true }),
        maxWorkers: flag.number({ once: true }),
        coverage: flag.group({ enabled: on(), provider: text() }),
        outputFile: flag.map(),
      },
      args,
      run,
      commands: { run: command({ args, run }) },
    };
  }),
  commands: ["run", ""],
  flags: {
    "-r --root": ["web", "run"],
    "--project": ["unit", "e2e"],
    "--globals --no-globals -u --update -w --watch --no-watch --no-color": [],
    "--passWithNoTests --pass-with-no-tests --coverage.enabled": [],
    "--maxWorkers --max-workers": ["4", "0.5"],
    "--coverage.provider": ["v8", "istanbul"],
    "--outputFile.json --output-file.junit": ["r.json", "r.xml"],
  },
  args: ["a.test.ts", "src"],
};

const bundler: Program = {
  peer: inCac((cli) => {
    cli.option("-l, --logLevel <level>", "").option("-d, --debug [feature]", "").option("-f, --force", "");
    cli
      .command("dev [root]")
      .alias("serve")
      .option("--host [host]", "")
      .option("--port <port>", "", { default: 5173 })
      .option("--sourcemap [kind]", "");
    cli.command("build [root]").option("--sourcemap [kind]", "").option("-w, --watch", "");
  }),
  ours: inBunting((run) => {
    const args = { root: arg.string({ required: false }), rest };
    const sourcemap = textOrTrue({ negatable: true });
    return {
      parsing,
      flags: { logLevel: text({ short: "l" }), debug: textOrTrue({ short: "d" }), force: on({ short: "f" }) },
      commands: {
        dev: command({
          aliases: ["serve"],
          flags: { host: textOrTrue(), port: flag.int({ default: 5173, once: true }), sourcemap },
          args,
          run,
        }),
        build: command({ flags: { sourcemap, watch: on({ short: "w" }) }, args, run }),
      },
    };
  }),
  commands: ["dev", "serve", "build"],
  flags: {
    "-l --logLevel --log-level": ["warn", "silent"],
    "-d --debug": ["hmr"],
    "-f --force -w --no-sourcemap": [],
    "--host": ["0.0.0.0"],
    "--port": ["80"],
    "--sourcemap": ["inline", "hidden"],
  },
  args: ["web"],
};

export const cacPrograms: Record<string, Program> = { unitTests, bundler };
