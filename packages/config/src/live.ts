// What the index must know of a document that was made from a program's own objects.

import type { ConfigKey, Origin } from "@bunting/core";
import type { DocumentEntry, DocumentValue } from "./document.js";
import { configError } from "./position.js";

/** An entry whose value is touched only if a flag asks for it, since that may run code or lead anywhere. */
export interface GuardedEntry extends DocumentEntry {
  /** Present until the value has been read. */
  readonly whenRead?: ((listener: () => void) => void) | undefined;
}

/** Stands for what is not data, such as a function. It is a list in a list, which no flag's type accepts. */
export type StandIn = DocumentValue[] & { readonly standsFor?: string; readonly code?: string };

/** Says what a value really is, where a flag that takes single values was given a stand-in. */
export function refuseStandIn(value: DocumentValue, key: ConfigKey, origin: Origin): void {
  if (!Array.isArray(value) || key.takes?.(key.name) !== "value") return;
  const found: StandIn | undefined = "standsFor" in value ? value : value.find((item) => item?.standsFor);
  if (!found) return;
  const message = `invalid value (${found.standsFor}) for --${key.name}: expected text, a number or a boolean`;
  throw configError(found.code ?? "invalid-value", message, origin);
}
