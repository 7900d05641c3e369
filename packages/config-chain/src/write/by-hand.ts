import type { EditValue } from "@bunting/config";
import { doubleQuoted, isScalar, literalText, membersOf, nested } from "@bunting/config/edit";
import { UsageError } from "@bunting/core";
import type { Target } from "./target.js";

/** A change as a person would make it. */
export interface ByHand {
  /** From the top of the program's settings. */
  readonly path: readonly string[];
  readonly variable: string;
  /** `undefined` for a removal. A secret has been replaced. */
  readonly value: EditValue | undefined;
}

/** In the syntax that JavaScript and YAML share, or with ` = ` that of HCL and TOML. */
function written(value: EditValue, sign: string): string {
  if (typeof value === "string") return doubleQuoted(value);
  if (isScalar(value)) return literalText(value);
  const members = membersOf(value).map(({ key, value: inner }) => {
    const isBare = sign === " = " ? /^[a-z_][\w-]*$/i : /^[a-z_]\w*$/i;
    return (key === undefined ? "" : (isBare.test(key) ? key : doubleQuoted(key)) + sign) + written(inner, sign);
  });
  return Array.isArray(value) ? `[${members.join(", ")}]` : `{ ${members.join(", ")} }`;
}

function lineFor({ format, path: file, section, profile }: Target, { path, variable, value }: ByHand): string {
  const whole = [...(section?.split(".") ?? []), ...(profile === undefined ? [] : ["profiles", profile]), ...path];
  if (value === undefined) return `remove ${format?.variables ? variable : whole.join(".")}`;
  if (format?.variables) return `add ${variable}=${written(value, ": ")}`;
  const sign = format?.load || (file === "-" && format?.name !== "TOML") ? ": " : " = ";
  return `add ${written(nested(whole, value), sign).slice("{ ".length, -" }".length)}`;
}

/** The refusal of a file that cannot be written, with what to do in place of that. */
export function byHand(target: Target, changes: readonly ByHand[]): UsageError {
  const { format, path, name } = target;
  const origin = { kind: "config", name } as const;
  const why =
    path === "-"
      ? "standard input cannot be written"
      : format
        ? `${format.name} files cannot be written`
        : "the extension names no known config format";
  const steps = changes.map((change) => lineFor(target, change)).join("; ");
  return new UsageError({ code: "unwritable-config", message: format ? `${why}; by hand, ${steps}` : why, origin });
}
