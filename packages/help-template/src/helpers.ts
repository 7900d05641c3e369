import {
  argumentLabel,
  commandSummary,
  conditionSummary,
  constraintSummary,
  flagLabel,
  flagName,
  type HelpResult,
  type HelpTarget,
  parameterSummary,
  schemaText,
  settingLabel,
  type TextStyle,
  wrap,
} from "@bunting/help";

/** Much of the data is optional, so what is absent counts as empty text. */
export const textOf = (value: unknown): string => `${value ?? ""}`;

function isEmpty(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return textOf(value) === "";
  return (Array.isArray(value) || value.constructor === Object) && Object.keys(value).length === 0;
}

/** All that a template has in scope besides `it`. */
export function builtInHelpers(style: TextStyle, target: HelpTarget): Record<string, unknown> {
  return {
    join: (list: Iterable<unknown> | undefined, separator = ", ") => [...(list ?? [])].join(separator),
    upper: (text: unknown) => textOf(text).toUpperCase(),
    lower: (text: unknown) => textOf(text).toLowerCase(),
    title: (text: unknown) => textOf(text).replace(/(?<=^|[\s-])\S/gu, (first) => first.toUpperCase()),
    indent: (text: unknown, spaces = 2) => textOf(text).replace(/^(?=.)/gm, " ".repeat(spaces)),
    wrap: (text: unknown, width = style.width) => wrap(textOf(text), width).join("\n"),
    repeat: (text: unknown, times: number) => textOf(text).repeat(Math.max(0, times)),
    trimPrefix: (text: unknown, prefix: string) =>
      textOf(text).slice(textOf(text).startsWith(prefix) ? prefix.length : 0),
    trimSuffix: (text: unknown, suffix: string) =>
      suffix && textOf(text).endsWith(suffix) ? textOf(text).slice(0, -suffix.length) : textOf(text),
    contains: (whole: unknown, part: string) => (Array.isArray(whole) ? whole : textOf(whole)).includes(part),
    hasPrefix: (text: unknown, prefix: string) => textOf(text).startsWith(prefix),
    hasSuffix: (text: unknown, suffix: string) => textOf(text).endsWith(suffix),
    replace: (text: unknown, from: string, to: string) => textOf(text).split(from).join(to),
    fallback: (value: unknown, otherwise: unknown) => (isEmpty(value) ? otherwise : value),
    link: (path: readonly string[]) => target.link?.(path),
    style,
    argumentLabel,
    commandSummary,
    conditionSummary,
    constraintSummary,
    flagLabel,
    flagName,
    parameterSummary,
    schemaText: (schema: HelpResult["schema"]) => (schema ? schemaText(schema) : ""),
    settingLabel,
  };
}
