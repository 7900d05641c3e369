import type { ConfigResolver, MaybePromise, RunScope } from "@bunting/core";
import type { ConfigDocument } from "./document.js";

/** The option that every source of documents takes. */
export interface TrustOptions {
  /** Whether it may set a `trustedOnly` flag. Say `true` only of a source that cannot have come with a checkout. */
  readonly trusted?: boolean | undefined;
}

/** What a resolver was made of, so that another can be made of one table of its document. */
export interface DocumentSource extends TrustOptions {
  load(scope: RunScope): MaybePromise<ConfigDocument | undefined>;
}

/** It is registered, since each format's package may have a copy of this one. */
const SOURCE = Symbol.for("bunting.document");

export function withSource(resolver: ConfigResolver, source: DocumentSource | undefined): ConfigResolver {
  return Object.defineProperty(resolver, SOURCE, { value: source });
}

export function sourceOf(resolver: ConfigResolver): DocumentSource | undefined {
  return Reflect.get(resolver, SOURCE);
}
