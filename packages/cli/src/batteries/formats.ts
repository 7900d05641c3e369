import type { ConfigFormat } from "@bunting/config";

/** Discovery needs only a format's extensions, so its package is not loaded until a file of that kind is found. */
function deferred(name: string, extensions: readonly string[], load: () => Promise<ConfigFormat>): ConfigFormat {
  return {
    name,
    extensions,
    parse: async (...input) => (await load()).parse(...input),
    edit: async (...input) => (await load()).edit?.(...input) ?? [],
  };
}

export const FORMATS: readonly ConfigFormat[] = [
  deferred("YAML", ["yaml", "yml"], async () => (await import("@bunting/config-yaml")).yamlFormat),
  deferred("JSON", ["json", "jsonc"], async () => (await import("@bunting/config-json")).jsonFormat),
  deferred("TOML", ["toml"], async () => (await import("@bunting/config-toml")).tomlFormat),
];
