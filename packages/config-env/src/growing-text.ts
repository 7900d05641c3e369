/** A piece this short is copied. A longer one is only linked to, as `+` does until the result is read. */
const SHORT = 64;
const MOST_PIECES = 1024;

/** Joins pieces so that neither millions of short ones nor many uses of a long one take much memory. */
export class GrowingText {
  length = 0;
  #joined = "";
  readonly #pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    if (piece.length > SHORT) this.#joined = this.toString() + piece;
    else if (piece && this.#pieces.push(piece) >= MOST_PIECES) this.toString();
  }

  toString(): string {
    this.#joined += this.#pieces.splice(0).join("");
    return this.#joined;
  }
}
