import type { Entry } from "../state/entry.js";
import type { Slot } from "../tree/model.js";
import type { Item } from "../values/items.js";

export const MASK = "***";

function textsIn(value: unknown, depth = 0): string[] {
  if (["string", "number", "bigint"].includes(typeof value)) return [String(value)];
  if (value instanceof URL) return [value.href, value.password];
  if (typeof value !== "object" || !value || depth > 3) return [];
  return Object.values(value).flatMap((inner) => textsIn(inner, depth + 1));
}

function textsOfItem(item: Item): string[] {
  if (typeof item === "string") return [item];
  if ("parts" in item) return item.parts.flatMap(textsOfItem);
  // A map's item is a pair, whose key is no secret.
  return "value" in item ? textsIn(Array.isArray(item.value) ? item.value.slice(1) : item.value) : [];
}

// As in a connection string. Going through bytes mends a lone surrogate, on which encoding would throw.
const percentEncoded = (text: string) => encodeURIComponent(Buffer.from(text).toString());

// As in a member of an uncaught error.
const inspected = (text: string) =>
  process.getBuiltinModule("node:util").inspect(text, { maxStringLength: null, breakLength: Infinity }).slice(1, -1);

/** Makes a function that masks the run's secrets in text that an author or a library wrote. */
export function masker(run: { readonly entries: ReadonlyMap<Slot, Entry> } | undefined): (text: string) => string {
  const secrets = [...(run?.entries.values() ?? [])].flatMap(({ slot, offers, chosen, value }) => [
    ...offers.flatMap(({ secret, items }) => (secret || slot.options.secret ? items.flatMap(textsOfItem) : [])),
    // A hook may have replaced the value, so a default is masked by its items too.
    ...(slot.options.secret || chosen?.secret
      ? [...textsIn(value), ...(chosen?.items.flatMap(textsOfItem) ?? [])]
      : []),
  ]);
  const forms = new Set(
    secrets.flatMap((secret) => [
      secret,
      secret.trim(),
      percentEncoded(secret),
      JSON.stringify(secret).slice(1, -1),
      inspected(secret),
    ]),
  );
  const longestFirst = [...forms].filter(Boolean).sort((a, b) => b.length - a.length);
  return (text) =>
    longestFirst.reduce((masked, secret) => {
      if (secret.length > 3) return masked.replaceAll(secret, MASK);
      // Masking a letter or two inside other words would spell the secret out.
      return masked.replace(
        new RegExp(
          `(?<!\\w)${secret.replace(/\W/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`)}(?!\\w)`,
          "g",
        ),
        MASK,
      );
    }, text);
}
