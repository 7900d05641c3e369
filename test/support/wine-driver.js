// Runs inside wine, and starts each case from there, so that a program's streams are Windows pipes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";

async function run({ words, cwd, env = {}, input, leaveAfterMs }) {
  const child = spawn(process.execPath, words, { cwd, env, timeout: 60_000 });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  if (leaveAfterMs !== undefined) {
    child.stdout.once("data", () => {
      child.stdout.pause();
      setTimeout(() => child.stdout.destroy(), leaveAfterMs);
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const [exitCode, signal] = await once(child, "close");
  return { exitCode, signal, ...output };
}

const results = {};
for (const [name, each] of Object.entries(JSON.parse(readFileSync(new URL("cases.json", import.meta.url), "utf8")))) {
  results[name] = await run(each);
}
writeFileSync(new URL("results.json", import.meta.url), JSON.stringify(results));
