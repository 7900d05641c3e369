import { spawnSync } from "node:child_process";
import { median, printTable, ROUNDS, timed } from "./measure.js";

const [FEW, MANY] = [10_000, 1_000_000];
const SAMPLES = Math.min(ROUNDS, 3);
/** How much more the collector may leave lying about in the longer run. Keeping the items would take over 100 MiB. */
const SLACK_MIB = 48;

const PROGRAM = timed(`
  const { command, main } = await import("@bunting/core");
  const count = Number(process.env.COUNT);
  await main(command({
    async *run() {
      for (let id = 0; id < count; id++) yield { id, text: String(id).padStart(100, "x") };
      // What is still reachable, with the stream still open. The peak also counts what has not been collected yet.
      globalThis.gc();
      const { heapUsed, external } = process.memoryUsage();
      done((heapUsed + external) / 2 ** 20);
    },
    output: ({ id }) => id + "\\n",
  }));`);

/** Counts lines, starts late and rests after each read, so that the pipe is full for most of the run. */
const SLOW_READER = `
  import { setTimeout as rest } from "node:timers/promises";
  let lines = 0;
  await rest(500);
  for await (const chunk of process.stdin) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
    await rest(5);
  }
  console.log(lines);`;

/** Each is a shell line that prints how many lines arrived. */
const TARGETS = {
  "a file": '"$0" --expose-gc stream.js --json > items.jsonl && wc -l < items.jsonl && rm items.jsonl',
  "a slow pipe": '"$0" --expose-gc stream.js --json | "$0" slow-reader.js',
};

function sample({ dir, node }, line, count) {
  const child = spawnSync("sh", ["-c", line, node], {
    cwd: dir,
    env: { PATH: process.env.PATH, COUNT: `${count}` },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  if (Number(child.stdout) !== count) throw new Error(`Expected ${count} lines: ${child.stdout}${child.stderr}`);
  const { mib, result } = JSON.parse(child.output[3]);
  return { peak: mib, held: result[0] };
}

export function stream(project) {
  project.write("stream.js", PROGRAM);
  project.write("slow-reader.js", SLOW_READER);
  const rows = Object.entries(TARGETS).map(([name, line]) => {
    const [few, many] = [FEW, MANY].map((count) => Array.from({ length: SAMPLES }, () => sample(project, line, count)));
    const range = (key) => `${median(few, key).toFixed(1)} to ${median(many, key).toFixed(1)}`;
    const growth = (key) => median(many, key) - median(few, key);
    return [name, range("held"), range("peak"), growth("held") < 1 && growth("peak") < SLACK_MIB ? "Yes" : "No"];
  });
  printTable(`A stream under --json, from ${FEW} to ${MANY} items`, ["Into", "Held MiB", "Peak MiB", "Flat"], rows);
}
