import { type BatteriesOptions, command, flag, withBatteries } from "@bunting/cli";
import { runCommand } from "@bunting/testing";
import { folder } from "../../../test/support/project.js";

const show = ({ flags, origins, stdout }) => void stdout.write(JSON.stringify({ flags, origins }));

const root = command({
  name: "ship",
  envPrefix: "SHIP",
  unknownKeys: "error",
  flags: {
    region: flag.string(),
    retries: flag.int({ default: 0 }),
    out: flag.path(),
    db: flag.group({ host: flag.string() }),
  },
  run: show,
  commands: { serve: command({ flags: { port: flag.int({ default: 80 }) }, run: show }) },
});

/** A deploy tool in a folder of files. It runs in `repo`, or below that, and its home is `home`. */
export function deployTool(files: Record<string, string>, options: BatteriesOptions, program = root) {
  const dir = folder({ "repo/.keep": "", ...files });
  const discover = { systemDir: `${dir}/etc`, ...(options.discover as object) };
  const tool = withBatteries(program, { ...options, discover });
  const run = async (line = "", { cwd = "repo", env = {} } = {}) => {
    const words = line.split(" ").filter(Boolean);
    const ended = await runCommand(tool, words, { cwd: `${dir}/${cwd}`, env: { HOME: `${dir}/home`, ...env } });
    const [stdout, stderr] = [ended.stdout, ended.stderr].map((text) => text.replaceAll(`${dir}/`, "/"));
    const error = /^error: (.*)/m.exec(stderr)?.[1];
    return { exitCode: ended.exitCode, stdout, stderr, error, ...(stdout.startsWith("{") && JSON.parse(stdout)) };
  };
  return Object.assign(run, { dir });
}
