import { existsSync, readFileSync } from "node:fs";
import { arg, type BatteriesOptions, command, flag, withBatteries } from "@bunting/cli";
import { configFileToWrite, type WriteOptions, writeConfig } from "@bunting/cli/config-write";
import { runCommand } from "@bunting/testing";
import { z } from "zod";
import { folder } from "../../../test/support/project.js";

export const USER = "home/.config/ship/config.yaml";
export const PROJECT = "repo/.ship.yaml";

const show = ({ flags, args, stdout }) =>
  void stdout.write(
    JSON.stringify({ ...flags, ...args }, (_, value) => (typeof value === "bigint" ? `${value}n` : value)),
  );

const root = command({
  name: "ship",
  envPrefix: "SHIP",
  flags: {
    region: flag.string({ short: "r" }),
    retries: flag.int({ default: 0, validate: (count) => (count === 13 ? "it is unlucky" : undefined) }),
    ratio: flag.number(),
    big: flag.bigint(),
    color: flag.boolean(),
    wait: flag.duration(),
    out: flag.path(),
    tags: flag.string({ multiple: true, separator: "," }),
    ports: flag.int({ multiple: true, merge: true }),
    env: flag.map({ validate: (env) => (Object.keys(env).length > 2 ? "at most two" : undefined) }),
    envFile: flag.string(),
    size: flag.tuple([arg.string(), arg.int()]),
    routes: flag.data(z.array(z.object({ zone: z.string(), weight: z.number().optional() }))),
    sourcemap: flag.string({ negatable: true }),
    db: flag.group({ host: flag.string(), maxIdle: flag.int() }),
    log: flag.string(),
    logLevel: flag.choice(["info", "debug"]),
    jobs: flag.int({ configKey: ["build.jobs", "threads"] }),
    token: flag.string({ secret: true, validate: (token) => (token.includes("bad") ? `${token} is bad` : undefined) }),
    apiUrl: flag.url({ trustedOnly: true }),
    force: flag.boolean({ config: false }),
    zone: flag.string({ complete: ({ flags }) => [`zone-${flags.retries}`] }),
    inner: flag.string({ hidden: true }),
  },
  run: show,
  commands: {
    serve: command({
      flags: { port: flag.int({ default: 80 }), format: flag.choice(["text", "json"], { default: "text" }) },
      run: show,
    }),
    list: command({
      flags: { format: flag.choice(["table", "json"], { default: "table" }) },
      args: { owner: arg.string({ config: true, required: false }) },
      run: show,
    }),
  },
});

/** A program that writes its config, in a folder of files. It runs in `repo`, and its home is `home`. */
export function writer(files: Record<string, string> = {}, options: BatteriesOptions = {}) {
  const dir = folder({ "repo/.keep": "", ...files });
  const discover = options.discover !== false && { systemDir: `${dir}/etc`, ...(options.discover as object) };
  const runOf =
    (program) =>
    async (
      line: string | string[],
      { cwd = "repo", env = {}, ...rest }: { cwd?: string; env?: object; stdin?: string } = {},
    ) => {
      const words = typeof line === "string" ? line.split(" ").filter(Boolean) : line;
      const tool = withBatteries(program, { writeConfig: true, ...options, discover });
      const ended = await runCommand(tool, words, {
        cwd: `${dir}/${cwd}`,
        env: { HOME: `${dir}/home`, ...env },
        ...rest,
      });
      const [stdout, stderr] = [ended.stdout, ended.stderr].map((text) => text.replaceAll(`${dir}/`, "/"));
      return { exitCode: ended.exitCode, stdout, stderr, error: /^error: (.*)/m.exec(stderr)?.[1] };
    };
  const run = runOf(root);
  return Object.assign(run, {
    dir,
    root,
    file: (path = USER) => (existsSync(`${dir}/${path}`) ? readFileSync(`${dir}/${path}`, "utf8") : undefined),
    values: async (line = "", options = {}) => JSON.parse((await run(line, options)).stdout),
    /** Writes from a handler, which prints the file as it was beforehand, and then the result. */
    handler(values: Record<string, unknown>, options?: WriteOptions, words = "") {
      const login = command({
        run: async (input) =>
          void input.stdout.write(
            JSON.stringify([await configFileToWrite(input, options), await writeConfig(input, values, options)]),
          ),
      });
      return runOf(root.withCommands({ login }))(`login ${words}`);
    },
  });
}
