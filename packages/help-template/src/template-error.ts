/** An error for the template's author, with the line at fault where that is known. */
export function templateError(source: string, problem: string, line?: number, place = "on"): Error {
  const quoted = line === undefined ? undefined : source.split(/\r?\n/)[line - 1];
  const message =
    quoted === undefined
      ? `The help template is broken: ${problem}`
      : `The help template is broken ${place} line ${line}: ${problem}\n  ${line} | ${quoted}`;
  return Object.assign(new Error(message), { name: "TemplateError", code: "broken-template" });
}

/** `new Function` gives no position for a syntax error, but `vm` does, and the code notes each tag's line. */
function syntaxErrorLine(code: string): number | undefined {
  try {
    new (process.getBuiltinModule("node:vm").Script)(`(function () {${code}})`, { filename: "template" });
  } catch (error) {
    const at = Number(/^template:(\d+)/.exec((error as Error).stack ?? "")?.[1]);
    const noted = code
      .split("\n", at)
      .join("\n")
      .match(/(?<=^__eta\.line=)\d+$/gm);
    if (noted) return Number(noted.at(-1));
  }
  return undefined;
}

/** Rewords Eta's complaint about a template that does not compile, which quotes all of the generated code. */
export function compileError(source: string, { message }: Error, generate: () => string): Error {
  const [, unclosed, line] = /^(unclosed \w+) at line (\d+)/.exec(message) ?? [];
  if (unclosed) return templateError(source, unclosed, Number(line));
  const problem = /^Bad template syntax\n\n(.*)/.exec(message)?.[1];
  if (problem === undefined) return templateError(source, message);
  // The engine then trips over the `try` that Eta puts around the template, which the author never wrote.
  if (/\b(catch|try)\b/.test(problem)) return templateError(source, "its { and } do not pair up");
  return templateError(source, `syntax error: ${problem}`, syntaxErrorLine(generate()), "on or above");
}
