// Where an environment is not a plain object of variables: on Windows, and under Deno's permissions.

import type { Env } from "../base/resolver.js";
import { isWindows } from "../base/system.js";

interface DenoPermissions {
  querySync(permission: { name: "env"; variable?: string }): { state: string; partial?: boolean };
}

/** The variables that only adjust how things are printed. No run needs them, so none may fail for want of them. */
const INCIDENTAL = ["NO_COLOR", "FORCE_COLOR", "TERM", "COLUMNS", "BUNTING_DEBUG", "SOURCE_DATE_EPOCH"];

/** Windows takes a variable's name in any case, but a copy of `process.env` has lost that. An exact name wins. */
function inAnyCase(env: Env): Env {
  const spelled = (name: string | symbol) =>
    typeof name === "symbol" || name in env
      ? name
      : (Object.keys(env).findLast((key) => key.toUpperCase() === name.toUpperCase()) ?? name);
  return new Proxy(env, {
    get: (_, name) => Reflect.get(env, spelled(name)),
    has: (_, name) => spelled(name) in env,
  });
}

/** Deno throws on reading a variable that is not permitted. For any that gives a value, that error must stand. */
function withinPermission(env: Env): Env {
  const permissions: DenoPermissions | undefined = Reflect.get(globalThis, "Deno")?.permissions;
  const all = permissions?.querySync({ name: "env" });
  if (!permissions || (all?.state === "granted" && !all.partial)) return env;
  const incidental = (variable: string) => {
    // On a terminal Deno would stop to ask. It gives the two for colour to anyone, whatever it says here.
    const wouldAsk =
      !variable.endsWith("_COLOR") && permissions.querySync({ name: "env", variable }).state === "prompt";
    try {
      return wouldAsk ? undefined : env[variable];
    } catch {
      return undefined;
    }
  };
  // The target is not `env`, since a proxy checks each answer against its target, and that would throw too.
  return new Proxy(
    {},
    {
      get: (_, name: string) => (INCIDENTAL.includes(name) ? incidental(name) : env[name]),
      set: (_, name, value) => Reflect.set(env, name, value),
      has: (_, name) => name in env,
      deleteProperty: (_, name) => Reflect.deleteProperty(env, name),
      ownKeys: () => Reflect.ownKeys(env),
      getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(env, name),
    },
  );
}

/** The environment as a run reads it on this system. It is the same object wherever that needs no help. */
export function adapted(env: Env): Env {
  if (env === process.env) return withinPermission(env);
  return isWindows ? inAnyCase(env) : env;
}
