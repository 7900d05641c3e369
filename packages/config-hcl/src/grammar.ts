import grammar from "@tree-sitter-grammars/tree-sitter-hcl/tree-sitter-hcl.wasm";
import { Language, Parser } from "web-tree-sitter";
import runtime from "web-tree-sitter/web-tree-sitter.wasm";

let language: Promise<Language> | undefined;

/**
 * Given its bytes and `locateFile`, the runtime looks for no file. Under Node it still reads `import.meta.url`, which a
 * CommonJS bundle lacks, unless it takes the process for Electron's renderer. It decides that before it first waits.
 */
function startRuntime(): Promise<void> {
  const isDisguised = !("type" in process) && Reflect.set(process, "type", "renderer");
  try {
    return Parser.init({ wasmBinary: Buffer.from(runtime, "base64"), locateFile: (name: string) => name });
  } finally {
    if (isDisguised) Reflect.deleteProperty(process, "type");
  }
}

async function loadLanguage(): Promise<Language> {
  await startRuntime();
  return Language.load(Buffer.from(grammar, "base64"));
}

/** A parser for HCL. It lives in WebAssembly memory, so it must be deleted. */
export async function createParser(): Promise<Parser> {
  language ??= loadLanguage();
  const loaded = await language;
  return new Parser().setLanguage(loaded);
}
