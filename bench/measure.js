import { spawnSync } from "node:child_process";

export const ROUNDS = Number(process.env.ROUNDS ?? 31);

/**
 * Wraps a program so that it reports on descriptor 3. The clock starts ahead of its first import, and stops when it
 * calls `done`, or else when the process exits.
 */
export const timed = (source) => `
  let report;
  const stop = (result) => { report ??= { ms: Number(process.hrtime.bigint() - start) / 1e6, result }; };
  globalThis.done = (...result) => stop(result);
  process.on("exit", () => {
    stop();
    const fs = process.getBuiltinModule("node:fs");
    // A child's maxRSS starts from its parent's, so Linux's own high-water mark is used where there is one.
    const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
    fs.writeSync(3, JSON.stringify({ ...report, mib: (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024 }));
  });
  const start = process.hrtime.bigint();
  ${source}`;

export function quantile(numbers, share) {
  return numbers.toSorted((a, b) => a - b)[Math.round((numbers.length - 1) * share)];
}

/** The words that run a program with a terminal of its own for its standard streams. */
const onTerminal = (words) => [
  "script",
  "-qec",
  words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" "),
  "/dev/null",
];

/** Runs each entry in a fresh process once a round, from a turning start, and checks every result. */
export function race({ dir: cwd, node }, entries, rounds = ROUNDS) {
  const names = Object.keys(entries);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  // The round before the first warms the disk cache.
  for (let round = -1; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round + 1) % names.length];
      const { file, words = [], env, terminal, check } = entries[name];
      const [program, ...rest] = terminal ? onTerminal([node, file, ...words]) : [node, file, ...words];
      const began = performance.now();
      const child = spawnSync(program, rest, {
        cwd,
        env: { HOME: cwd, PATH: process.env.PATH, ...env },
        encoding: "utf8",
        stdio: ["ignore", "pipe", "pipe", "pipe"],
      });
      const wall = performance.now() - began;
      const report = JSON.parse(child.output[3] || "{}");
      if (child.status !== 0 || !check(report.result, child.stdout)) {
        throw new Error(`${name} gave the wrong result: ${JSON.stringify(report)}\n${child.stdout}${child.stderr}`);
      }
      if (round >= 0) samples[name].push({ ...report, wall });
    }
  }
  return samples;
}

export const median = (samples, key) =>
  quantile(
    samples.map((sample) => sample[key]),
    0.5,
  );

/** A median with its quartiles. */
export function spread(numbers, digits) {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(numbers, share).toFixed(digits));
  return `${middle} (${low} to ${high})`;
}

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

/** Prints each entry's time, and its ratio to one of them, taken round by round. */
export function printRace(title, samples, base, key = "ms") {
  const rows = Object.entries(samples).map(([name, list]) => [
    name,
    spread(
      list.map((sample) => sample[key]),
      1,
    ),
    spread(
      list.map((sample, round) => sample[key] / samples[base][round][key]),
      2,
    ),
    median(list, "mib").toFixed(1),
  ]);
  printTable(title, ["Program", "ms", `Ratio to ${base}`, "Peak MiB"], rows);
}
