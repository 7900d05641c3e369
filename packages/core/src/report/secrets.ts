import type { Entry } from "../state/entry.js";
import type { Slot } from "../tree/model.js";
import type { Item, Offer } from "../values/items.js";

export const MASK = "***";

/** An author's parser may make an object that leads to half the program, so only its top is searched. Data is searched whole. */
function textsIn(value: unknown, isData: boolean): string[] {
  const texts: string[] = [];
  const depths = new Map([[value, 0]]);
  // The map grows while it is walked.
  for (const [each, depth] of depths) {
    if (["string", "number", "bigint"].includes(typeof each)) texts.push(String(each));
    else if (each instanceof URL) texts.push(each.href, each.password);
    else if (typeof each === "object" && each && (isData || depth < 4)) {
      for (const inner of Object.values(each)) if (!depths.has(inner)) depths.set(inner, depth + 1);
    }
  }
  return texts;
}

function textsOfItem(slot: Slot, item: Item): string[] {
  if (typeof item === "string") return [item];
  if ("reason" in item) return [];
  // A map's item is a pair, whose key is no secret.
  const content = slot.type === "map" && "value" in item ? (item.value as unknown[])[1] : Object.values(item)[0];
  return textsIn(content, !!slot.schema);
}

// As in a connection string. Going through bytes mends a lone surrogate, on which encoding would throw.
const percentEncoded = (text: string) => encodeURIComponent(Buffer.from(text).toString());

// As in a member of an uncaught error.
const inspected = (text: string) =>
  process.getBuiltinModule("node:util").inspect(text, { maxStringLength: null, breakLength: Infinity }).slice(1, -1);

type Holder = { readonly entries: ReadonlyMap<Slot, Entry> } | undefined;

/** Makes a function that masks the run's secrets in text that an author or a library wrote. */
export const masker = (run: Holder): ((text: string) => string) => maskerOf(secretsOf(run));

export function secretsOf(run: Holder): string[] {
  return [...(run?.entries.values() ?? [])].flatMap(({ slot, offers, chosen, value }) => {
    const isSecret = (offer: Offer | undefined) => slot.options.secret || offer?.secret;
    // A hook may have replaced the value, so a default is masked by its items too.
    const items = [...offers, chosen].flatMap((offer) => (offer && isSecret(offer) ? offer.items : []));
    return [
      ...items.flatMap((item) => textsOfItem(slot, item)),
      ...(isSecret(chosen) ? textsIn(value, !!slot.schema) : []),
    ];
  });
}

export function maskerOf(secrets: readonly string[]): (text: string) => string {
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
