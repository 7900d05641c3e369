import type { DocumentDetail, DocumentValue } from "@bunting/config";

/** An expression's value, with what its text does not tell. */
export interface Read extends DocumentDetail {
  readonly value: DocumentValue;
}

/** A number or a boolean, whose type is worked out when it is asked for. */
export class Bare implements Read {
  readonly value: string;
  readonly offset: number;

  constructor(value: string, offset: number) {
    this.value = value;
    this.offset = offset;
  }

  get typed(): unknown {
    const text = this.value;
    if (text === "true" || text === "false") return text === "true";
    const number = Number(text);
    // The grammar lets through some words that only start as a number does.
    if (Number.isNaN(number)) return text;
    return /^(?:-?\d+|0x[\da-f]+)$/i.test(text) && !Number.isSafeInteger(number) ? BigInt(text) : number;
  }
}
