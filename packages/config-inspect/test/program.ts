import { configFile } from "@bunting/config";
import { chain, discover } from "@bunting/config-chain";
import { dotenvFile } from "@bunting/config-env";
import { configCommand } from "@bunting/config-inspect";
import { yamlFormat } from "@bunting/config-yaml";
import { arg, command, type Env, flag, lazy } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { folder } from "../../../test/support/project.js";

const formats = [yamlFormat];

const root = command({
  name: "app",
  envPrefix: "APP",
  flags: {
    config: flag.path({ config: false }),
    db: flag.group({
      password: flag.string({ secret: true, default: "changeme" }),
      maxIdle: flag.duration({ default: 90_000, description: "Idle time (${default})" }),
    }),
    internal: flag.boolean({ hidden: true }),
  },
  config: ({ flags }) =>
    chain(
      dotenvFile(".env", { optional: true }),
      flags.config ? configFile(flags.config, { formats }) : discover({ name: "app", formats, systemDir: "etc" }),
    ),
  before: () => {
    throw new Error("no hook may run");
  },
  commands: {
    config: configCommand(),
    serve: command({
      description: "Start the server",
      flags: {
        port: flag.int({ default: 8080, min: 1, validate: (port) => (port === 22 ? "that one is taken" : undefined) }),
        format: flag.choice(["text", "json"], { description: "Log format" }),
      },
      run() {},
    }),
    push: lazy(() =>
      command({
        flags: {
          to: flag.url({ required: true }),
          format: flag.choice(["tar", "zip"]),
          tags: flag.string({ multiple: true }),
          labels: flag.map(),
          id: flag.bigint(),
          fast: flag.boolean(),
          safe: flag.boolean(),
        },
        args: { file: arg.path() },
        constraints: [{ oneOf: ["fast", "safe"] }, { together: ["id", "labels"] }],
        run() {},
      }),
    ),
  },
});

/** Runs a line in a new folder with these files. That folder prints as `~`. */
export async function app(line: string, files: Record<string, string> = {}, env: Env = {}) {
  const cwd = folder(files);
  const { exitCode, stdout, stderr } = await runCommand(root, line.split(" "), { cwd, env: { HOME: cwd, ...env } });
  return { exitCode, stdout: stdout.replaceAll(cwd, "~"), stderr: stderr.replaceAll(cwd, "~") };
}
