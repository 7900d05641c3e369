import type { StandardSchema } from "../definition/options.js";
import type { Fault } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import type { Conversion, Offer } from "./items.js";

interface Issue {
  readonly message: string;
  readonly path?: readonly (string | number | { readonly key: string | number })[];
}

/** A schema can find fault with each of a million items, and a fault for each would fill a small heap. */
const MOST_ISSUES = 10_000;

function readJson(text: string): unknown {
  try {
    return JSON.parse(text, (_, value) => {
      if (Math.abs(typeof value === "number" ? value : 0) < 2 ** 53) return value;
      throw new Error("a number is too large to be read exactly");
    });
  } catch (error) {
    throw new Error(`expected JSON: ${(error as Error).message}`);
  }
}

/** `[2]`, `.zone` or `["a b"]` */
function step(key: string | number): string {
  return typeof key === "string" && /^[\w$-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** Gives a source's data, or what its text stands for, to the flag's schema. Each issue has its member's own line. */
export async function convertData(slot: Slot, schema: StandardSchema<unknown>, offer: Offer): Promise<Conversion> {
  const [item] = offer.items as readonly [string | { readonly value: unknown } | { readonly data: unknown }];
  if (typeof item === "object" && "value" in item) return { value: item.value, faults: [] };
  const given = typeof item === "string" ? item : item.data;
  let issues: readonly Issue[];
  try {
    const data = typeof item === "string" ? await (slot.options.parse ?? readJson)(item) : given;
    const result = await schema["~standard"].validate(data);
    if (!result.issues) return { value: result.value, faults: [] };
    issues = result.issues;
  } catch (error) {
    issues = [{ message: error instanceof Error ? error.message : String(error) }];
  }
  const secret = !!(slot.options.secret || offer.secret);
  // ArkType's lists are of its own classes, which `map` would make more of.
  const faults = [...issues].slice(0, MOST_ISSUES).map(({ message, path = [] }): Fault => {
    const keys = Array.from(path, (each) => (typeof each === "object" ? each.key : each));
    const member = keys.length > 0 ? `${offer.key ?? slot.parts.join(".")}${keys.map(step).join("")}: ` : "";
    const origin = offer.locate?.(keys) ?? offer.origin;
    return {
      code: "invalid-value",
      slot,
      origin,
      secret,
      given,
      refusal: { reason: "parser", detail: member + message },
    };
  });
  return { value: undefined, faults };
}
