/** Somewhere to write. */
export interface OutputStream {
  write(chunk: string | Uint8Array): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** Something to read with `for await`. */
export interface InputStream extends AsyncIterable<string | Uint8Array> {
  readonly isTTY?: boolean | undefined;
}

// Node's own stream types, where a program has them. Naming them would make core's types depend on Node's.
type NodeStdin = typeof globalThis extends { process: { stdin: infer Stdin } } ? Stdin : unknown;
export type NodeWritable = NodeStdin extends { unpipe(destination?: infer Stream): unknown }
  ? NonNullable<Stream>
  : unknown;
export type NodeReadable = NodeStdin extends { wrap(stream: infer Stream): unknown } ? Stream : unknown;
