import type { Origin } from "@bunting/core";
import type { ParameterView, Setting, SourceValue } from "@bunting/core/addon";

const MASK = "***";

/** One source's value in a form that is safe to print. */
export interface ShownValue {
  /** As JSON holds it. It is `null` if there is none or it is invalid, and `"***"` if it is secret. */
  readonly value: unknown;
  readonly origin: Origin | null;
  readonly invalid?: true;
}

export interface ShownSetting extends ShownValue {
  /** As it is written in a config file: `db.max-idle`. */
  readonly key: string;
  readonly required: boolean;
  readonly secret: boolean;
  readonly overridden: readonly ShownValue[];
  /** What each source gave to a merged value, lowest first. */
  readonly merged?: readonly ShownValue[] | undefined;
  /** What was left out because its source is not trusted. */
  readonly untrusted?: readonly ShownValue[] | undefined;
}

function withoutCredentials(given: URL): string {
  const url = new URL(given);
  // A user name that stands alone is usually a token.
  if (url.password) url.password = MASK;
  else if (url.username) url.username = MASK;
  if (url.search) url.search = MASK;
  return url.href;
}

function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof URL) return withoutCredentials(value);
  // A string flag may hold a URL too, as `--database-url` often does.
  if (typeof value === "string" && /^[a-z][\w+.-]*:\/\/[^@?]*[@?]/i.test(value) && URL.canParse(value)) {
    const url = new URL(value);
    if (url.username || url.password || url.search) return withoutCredentials(url);
  }
  if (value instanceof Date) return value.toJSON();
  const isUnlikeJson = typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value));
  return isUnlikeJson ? String(value) : (value ?? null);
}

/** A structured value. A schema or a JavaScript file may have put anything in it, itself too. */
function plainData(value: unknown, above: readonly unknown[] = []): unknown {
  if (value instanceof RegExp) return `${value}`;
  if (typeof value === "function") return "(a function)";
  if (typeof value !== "object" || !value || value instanceof Date || value instanceof URL) return plain(value);
  if (above.includes(value)) return "(a circle)";
  const inner = (member: unknown) => plainData(member, [...above, value]);
  if (Array.isArray(value)) return value.map(inner);
  if (![null, Object.prototype].includes(Object.getPrototypeOf(value))) return "(an object)";
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inner(member)]));
}

function printedValue({ type, collects, schema, places }: ParameterView, { value, texts }: SourceValue): unknown {
  const isOpaque = places?.some((place) => place.type === "custom" || place.type === "duration");
  if (schema || type === "map" || (places && !(isOpaque && texts.length > 0))) return plainData(value);
  if (type !== "custom" && type !== "duration") return plain(value);
  // What was written says more than milliseconds do, and an author's own object may hold anything.
  if (texts.length > 0) return collects ? texts : texts[0];
  const described = (item: unknown) => {
    const isObject = typeof item === "function" || (typeof item === "object" && plain(item) === item);
    return isObject && item !== null ? "(an object)" : plain(item);
  };
  return Array.isArray(value) ? value.flat(Infinity).map(described) : described(value);
}

export function shownSetting({ flag, value, chosen, overridden, merged, untrusted }: Setting): ShownSetting {
  // A value that one source calls secret may well be the same in another.
  const secret =
    !!flag.options.secret || [chosen, ...overridden, ...(untrusted ?? [])].some((source) => source?.secret);
  const shown = (source: SourceValue): ShownValue => {
    const { origin, problems } = source;
    if (problems.length > 0) return { value: null, origin, invalid: true };
    return { value: secret ? MASK : printedValue(flag, source), origin };
  };
  return {
    key: flag.parts.join("."),
    ...(chosen ? shown(chosen) : { value: plain(value), origin: null }),
    required: flag.required,
    secret,
    overridden: overridden.map(shown),
    merged: merged?.map(shown),
    untrusted: untrusted?.map(shown),
  };
}
