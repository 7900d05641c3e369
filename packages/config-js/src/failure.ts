import type { ConfigModule } from "@bunting/config";
import { type Origin, UsageError } from "@bunting/core";

/** The query that makes a module new to the runtime's cache. */
const FRESH = /\?bunting=\w+/g;

export function refusal({ name }: ConfigModule, code: string, message: string): UsageError {
  return new UsageError({ code, message, origin: { kind: "config", name } });
}

/** The members that runtimes give their errors. Anything at all may be thrown. */
interface Thrown {
  readonly name?: unknown;
  readonly message?: unknown;
  readonly stack?: unknown;
  /** Bun's place of a syntax error, and its list of them if there are several. */
  readonly position?: { readonly file?: string; readonly line?: number } | null;
  readonly errors?: readonly Thrown[];
}

/** The first line of the file that an error names. Columns are left out, since compiling moves them. */
function lineOf({ path }: ConfigModule, { message, stack, position }: Thrown): Pick<Origin, "line"> {
  if (position?.line && position.file?.replace(FRESH, "") === path) return { line: position.line };
  const text = `${message}\n${stack}`.replace(FRESH, "");
  const names = [process.getBuiltinModule("node:url").pathToFileURL(path).href, path, path.replaceAll("\\", "/")];
  const places = names.flatMap((name) => {
    const at = text.indexOf(`${name}:`);
    const line = at < 0 ? 0 : Number.parseInt(text.slice(at + name.length + 1), 10);
    return line > 0 ? { at, line } : [];
  });
  const [first] = places.sort((a, b) => a.at - b.at);
  return first ? { line: first.line } : {};
}

/** A loader adds lines of source, which may hold secrets, and the chain of modules that led to the file. */
function wording(message: string, isSyntax: boolean): string {
  const [text = ""] = message.replace(FRESH, "").split(isSyntax ? "\n" : /\n(?:Require stack:|\s+at )/, 1);
  return text.trim();
}

/** Words what a file threw, or why it could not be compiled, with the file's own line and no stack. */
export function failure(file: ConfigModule, error: unknown, advice = ""): UsageError {
  const outer: Thrown = typeof error === "object" && error ? error : { message: String(error) };
  const thrown = outer.errors?.[0]?.position ? outer.errors[0] : outer;
  const text =
    typeof thrown.message === "string" ? thrown.message : process.getBuiltinModule("node:util").inspect(error);
  const isSyntax =
    thrown.name === "SyntaxError" ||
    thrown.name === "BuildMessage" ||
    /^(?:\w+: )?ParseError: |^The module's source code could not be parsed|^SyntaxError: /.test(text);
  const cause = wording(text, isSyntax).replace(/^(?:ParseError|SyntaxError): /, "") || String(thrown.name ?? "");
  return new UsageError({
    code: isSyntax ? "malformed-config" : "failed-config",
    message: `${isSyntax ? "syntax error" : "the config file failed"}: ${cause}${advice}`,
    origin: { kind: "config", name: file.name, ...lineOf(file, thrown) },
  });
}
