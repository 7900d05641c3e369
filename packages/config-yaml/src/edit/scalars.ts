import type { EditScalar } from "@bunting/config";
import { doubleQuoted, literalText } from "@bunting/config/edit";

/** What only an escape can say. YAML 1.1 takes some of them for line breaks. */
const HIDDEN = /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** Text that YAML 1.2 or 1.1 would read as another type. */
const TYPED = [
  /^(y|n|yes|no|on|off|true|false|null|~|<<|=)$/i,
  /^[-+]?(\.inf|\.nan|0[xob][\da-f_]+|[\d_.][\d_.:,]*(e[-+]?\d+)?|)$/i,
  /^\d{4}-\d\d?-\d\d?($|[Tt ])/,
];
const SIGNS = /^-(\s|--)|^[?:,[\]{}#&*!|>'"%@`\s\u200b]|^\.\.\.|:\s|\s#|[:\s]$/;
const SIGNS_IN_BRACKETS = /[,[\]{}:?]/;

function stringText(text: string, like: string, inBrackets: boolean): string {
  if (like[0] === '"' || HIDDEN.test(text)) return doubleQuoted(text);
  if (like[0] === "'") return `'${text.replaceAll("'", "''")}'`;
  const isPlain =
    !SIGNS.test(text) && !(inBrackets && SIGNS_IN_BRACKETS.test(text)) && !TYPED.some((type) => type.test(text));
  return isPlain ? text : doubleQuoted(text);
}

/** A scalar on one line, in the quotes of `like` if they can hold it. */
export function scalarText(value: EditScalar, like: string, inBrackets: boolean): string {
  if (typeof value === "string") return stringText(value, like, inBrackets);
  // YAML 1.1 knows an exponent only after a fraction, and with a sign.
  return literalText(value).replace(
    /^(-?\d+)(\.\d+)?(e)([-+])?/i,
    (_, whole, fraction = ".0", e, sign = "+") => whole + fraction + e + sign,
  );
}

/** The header and the lines of a block scalar that starts with `sign`, if one can hold this text with no doubt. */
export function blockScalarOf(text: string, sign: string): { header: string; lines: string[] } | undefined {
  const lines = text.replace(/\n$/, "").split("\n");
  if (!/^\S/.test(text) || !lines.at(-1)?.trim() || lines.some((line) => HIDDEN.test(line))) return undefined;
  return { header: (lines.length > 1 ? "|" : sign) + (text.endsWith("\n") ? "" : "-"), lines };
}
