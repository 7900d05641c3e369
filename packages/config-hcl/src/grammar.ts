import grammar from "@tree-sitter-grammars/tree-sitter-hcl/tree-sitter-hcl.wasm";
import { Language, Parser } from "web-tree-sitter";
import runtime from "web-tree-sitter/web-tree-sitter.wasm";

let language: Promise<Language> | undefined;

async function loadLanguage(): Promise<Language> {
  // Given the bytes and `locateFile`, the runtime looks for no file, so it also works inside a bundle.
  await Parser.init({ wasmBinary: Buffer.from(runtime, "base64"), locateFile: (name: string) => name });
  return Language.load(Buffer.from(grammar, "base64"));
}

/** A parser for HCL. It lives in WebAssembly memory, so it must be deleted. */
export async function createParser(): Promise<Parser> {
  language ??= loadLanguage();
  const loaded = await language;
  return new Parser().setLanguage(loaded);
}
