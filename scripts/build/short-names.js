// Members of core's inner objects get one-letter names in the built files, which keeps the first file small.

/** Add only at the end: two copies of core in one program hand each other a `Run`. */
const INNER = `level spelling faults mentions lineage active supervisor negations overruled visible phase purpose
  hasDialect flaws builtIns leadingFlag passedOver rank refusal takeRest peek catchUp lastWords isPipeClosed pipeClosed
  furtherErrors sectionAliases flagAliases slot slots shutOut ownFrom named jsonFlag fault host offers offer scope
  presenter reported conversion isMain outcome`.split(/\s+/);

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The minifier's options. */
export const shortNames = {
  include: new RegExp(`^(${INNER.join("|")})$`),
  cache: Object.fromEntries(INNER.map((name, at) => [name, LETTERS[at]])),
};

/** Throws if a shortened member is one that users see, or one that the code names in a string. */
export function checkShortNames(files) {
  const names = INNER.join("|");
  for (const [file, content] of files) {
    const [, name] = file.endsWith(".d.ts")
      ? (new RegExp(`^ *(?:readonly )?(${names})\\??[:(]`, "m").exec(content) ?? [])
      : (file.endsWith(".js") && new RegExp(`[\`"'](${names})[\`"']`).exec(content)) || [];
    if (name) throw new Error(`${file} has "${name}" in a public type or a string, but short-names.js renames it`);
  }
}
