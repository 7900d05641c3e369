import type { ConfigResolver, Env, Found } from "../base/resolver.js";

/** An empty variable is absent, because Compose and CI services pass unset ones that way. */
export function readVariable(
  env: Env,
  name: string,
  allowEmpty: boolean | undefined,
): (Found & { value: string }) | undefined {
  const value = env[name];
  return typeof value === "string" && (value || allowEmpty) ? { value, origin: { kind: "env", name } } : undefined;
}

/** For a flag's `sources`: an environment variable, at that place in the order. */
export function envVar(name: string): ConfigResolver {
  return (key, scope) => {
    const found = readVariable(scope.env, name, key.allowEmpty);
    // Programs' tests compare answers whole.
    return found && Object.defineProperty(found, "trusted", { value: true });
  };
}
