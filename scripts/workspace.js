import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** Runs the pinned pnpm, which npx fetches if need be, and exits if it fails. Its output goes to stderr. */
export function pnpm(...words) {
  const isRunning = process.env.npm_config_user_agent?.startsWith(`${packageManager.replace("@", "/")} `);
  const [program, ...lead] = isRunning ? ["pnpm"] : ["npx", "--yes", packageManager];
  const { status, error } = spawnSync(program, [...lead, ...words], {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
    env: { ...process.env, BUNTING_WORKSPACE: "1", TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function install() {
  pnpm("install", "--frozen-lockfile", "--loglevel=error", "--config.confirmModulesPurge=false");
}

/** Installs and builds. Both are quick when there is nothing to do. */
export function prepare(...buildOptions) {
  install();
  pnpm("--silent", "build", ...buildOptions);
}

/** The script's own arguments. pnpm passes on the `--` that npm drops. */
export function scriptArguments() {
  const words = process.argv.slice(2);
  return words[0] === "--" && process.env.npm_config_user_agent?.startsWith("pnpm/") ? words.slice(1) : words;
}
