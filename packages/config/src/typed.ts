import type { Origin } from "@bunting/core";
import {
  type DocumentDetail,
  type DocumentEntry,
  type DocumentTable,
  type DocumentValue,
  isTable,
} from "./document.js";
import type { Locate } from "./position.js";

/** What it takes to type the values of one document, and to say where their members are. */
export interface Reading {
  readonly detail: DocumentTable["detail"] | undefined;
  readonly locate: Locate;
  /** Whether offsets point into a text that the user can open. */
  readonly hasLines: boolean;
  readonly guard: (bytes: number) => void;
}

/** An entry's own details, or else those that its format works out. A table has none but those of its entries. */
function detailOf(entry: DocumentEntry, detail: Reading["detail"]): DocumentDetail {
  const { offset, value } = entry;
  if ("typed" in entry || "items" in entry || offset === undefined || value === null || isTable(value)) return entry;
  return detail?.(offset) ?? entry;
}

/** An entry's value as plain data with typed scalars, or `undefined` if its source knows nothing but text. */
export function typedValue(top: DocumentEntry, { detail, guard }: Pick<Reading, "detail" | "guard">): unknown {
  let knowsTypes = detail !== undefined;
  const convert = (value: DocumentValue, details: DocumentDetail | undefined): unknown => {
    guard(128);
    const typed = details?.typed;
    if (typed !== undefined) {
      knowsTypes = true;
      return typed;
    }
    if (Array.isArray(value)) {
      const items = details?.items;
      return value.map((item, index) => convert(item, items?.[index]));
    }
    if (!isTable(value)) return value;
    // `fromEntries` makes `__proto__` an ordinary key.
    return Object.fromEntries(value.entries.map((entry) => [entry.key, convert(entry.value, detailOf(entry, detail))]));
  };
  const typed = convert(top.value, detailOf(top, detail));
  return knowsTypes ? typed : undefined;
}

/** A value that a path has led to. It keeps what it learns, since a schema may ask about each of many members. */
export class Place {
  readonly origin: Origin;
  readonly #value: DocumentValue;
  readonly #readItems: () => DocumentDetail["items"];
  readonly #reading: Reading;
  readonly #members = new Map<string, Place>();
  #entries: Map<string, DocumentEntry> | undefined;
  #items: DocumentDetail["items"];

  private constructor(
    value: DocumentValue,
    origin: Origin,
    readItems: () => DocumentDetail["items"],
    reading: Reading,
  ) {
    this.origin = origin;
    this.#value = value;
    this.#readItems = readItems;
    this.#reading = reading;
  }

  static of(entry: DocumentEntry, origin: Origin, reading: Reading): Place {
    return new Place(entry.value, origin, () => detailOf(entry, reading.detail).items, reading);
  }

  /** The member at a path, or else the nearest one above it. */
  nearest(path: readonly (string | number)[]): Place {
    let place: Place = this;
    for (const step of path) {
      const key = String(step);
      const member: Place | undefined = place.#members.get(key) ?? place.#entry(key) ?? place.#item(key);
      if (!member) break;
      place.#members.set(key, member);
      place = member;
    }
    return place;
  }

  #entry(key: string): Place | undefined {
    if (!isTable(this.#value)) return undefined;
    this.#entries ??= new Map(this.#value.entries.map((entry) => [entry.key, entry]));
    const entry = this.#entries.get(key);
    return entry && Place.of(entry, this.#originAt(entry.offset, entry.name), this.#reading);
  }

  #item(key: string): Place | undefined {
    const value = Array.isArray(this.#value) && /^\d+$/.test(key) ? this.#value[Number(key)] : undefined;
    if (value === undefined) return undefined;
    this.#items ??= this.#readItems();
    const item = this.#items?.[Number(key)];
    return new Place(value, this.#originAt(item?.offset), () => item?.items, this.#reading);
  }

  #originAt(offset: number | undefined, name?: string): Origin {
    const { locate, hasLines } = this.#reading;
    if (hasLines && offset !== undefined) return locate(offset, name ?? this.origin.name);
    return name === undefined ? this.origin : locate(undefined, name);
  }
}
