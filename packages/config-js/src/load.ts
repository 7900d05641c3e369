import type { ConfigModule } from "@bunting/config";
import type { RunScope } from "@bunting/core";
import { failure, refusal } from "./failure.js";
import { runModule } from "./run-module.js";

const EXPECTED = "expected an object, or a function that gives one";

/** By real path, so that a file which one run reaches under two names still runs once. */
const byRun = new WeakMap<RunScope, Map<string, Promise<object>>>();

/** What a value is, unless it is an object that can hold settings. */
function unfit(value: unknown): string | undefined {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Array.isArray(value)) return "a list";
  return [Date, RegExp, Set, URL].filter((kind) => value instanceof kind).map(({ name }) => `a ${name}`)[0];
}

/** A compiler that writes CommonJS puts the default export one level down, and marks the exports. */
function isCompiled(exported: unknown): exported is { default?: unknown } {
  return typeof exported === "object" && !!exported && "__esModule" in exported && !!exported.__esModule;
}

async function settingsOf(file: ConfigModule): Promise<object> {
  const outer = await runModule(file);
  const exports = isCompiled(outer.default) ? outer.default : outer;
  if (!("default" in exports)) throw refusal(file, "malformed-config", `it has no default export; ${EXPECTED}`);
  const exported = exports.default;
  const isFunction = typeof exported === "function";
  let settings: unknown;
  try {
    settings = await (isFunction ? exported() : exported);
  } catch (error) {
    throw failure(file, error);
  }
  const kind = unfit(settings);
  if (!kind) return settings as object;
  const message = isFunction
    ? `its function gave ${kind}; expected an object`
    : `its default export is ${kind}; ${EXPECTED}`;
  throw refusal(file, "malformed-config", message);
}

/** Runs a config file, at most once a run, and gives the object that it exports. */
export function loadConfig({ name, path: given }: ConfigModule, scope: RunScope): Promise<object> {
  // Runtimes know a module by its real path, in their caches and in stack traces.
  const file = { name, path: process.getBuiltinModule("node:fs").realpathSync(given) };
  if (!/\.[cm]?[jt]s$/.test(file.path)) {
    const message = "a JavaScript config file's name must end in .js, .mjs, .cjs, .ts, .mts or .cts";
    throw refusal(file, "unknown-config-format", message);
  }
  const loaded = byRun.get(scope) ?? new Map<string, Promise<object>>();
  const settings = loaded.get(file.path) ?? settingsOf(file);
  byRun.set(scope, loaded.set(file.path, settings));
  return settings;
}
