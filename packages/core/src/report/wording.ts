import { printableValue } from "@bunting/help";
import type { Problem } from "../base/errors.js";
import { formatOrigin, type Origin } from "../base/origin.js";
import { listed, quote } from "../base/quote.js";
import type { Run } from "../state/run.js";
import { shownKey } from "../tree/config-keys.js";
import type { Fault, Member } from "../tree/fault.js";
import { fullName } from "../tree/full-name.js";
import { label } from "../tree/label.js";
import type { Slot } from "../tree/model.js";
import { collects, takesConfig } from "../tree/slot.js";
import { summarized } from "../tree/subcommands.js";
import { withCommandHint } from "./command-hint.js";
import { unexpectedArgument, unknownCommand, unknownFlag, withSuggestion } from "./line-wording.js";
import { masker } from "./secrets.js";
import { expected, invalidValue } from "./value-wording.js";

function member({ slot, origin }: Member): string {
  return !origin || (origin.kind === "argv" && !origin.line)
    ? label(slot)
    : `${label(slot)} (from ${formatOrigin(origin)})`;
}

function brokenConstraint(code: string, members: readonly Member[]): string {
  const set = members.filter(({ origin }) => origin).map(member);
  const unset = members.filter(({ origin }) => !origin).map(member);
  if (code === "together" || code === "requires")
    return `${listed(set, "and")} also need${set.length > 1 ? "" : "s"} ${listed(unset, "and")}`;
  return set.length > 0 ? `${listed(set, "and")} cannot be used together` : `one of ${listed(unset, "or")} is required`;
}

function missingValue(run: Run, slot: Slot): string {
  const hasConfig = run.host.config || run.line.level.active.some(({ definition }) => definition.config);
  const ways = [...slot.env, ...(hasConfig && takesConfig(slot) ? [`"${shownKey(slot)}" in config`] : [])];
  const typed = slot.options.argv !== false;
  const hint = ways.length > 0 ? ` (${typed ? "or " : ""}set ${listed(ways, "or")})` : "";
  const kind = slot.role === "argument" ? "argument" : typed ? "flag" : "setting";
  return `missing required ${kind} ${label(slot)}${slot.options.afterDashes ? ' after "--"' : ""}${hint}${needs(slot)}`;
}

function needs(slot: Slot): string {
  return ["string", "custom", "boolean"].includes(slot.type) && !slot.places ? "" : `: expected ${expected(slot)}`;
}

function deprecated(what: string, note: boolean | string | undefined): string {
  return `${what} is deprecated${typeof note === "string" ? `: ${note}` : ""}`;
}

/** A list has the origin of its last mention, but the word that is wrong may be from another line of an argument file. */
function wordOrigin({ line }: Run, { slot, origin, given }: Fault & { code: "invalid-value" }): Origin {
  if (origin.kind !== "argv" || !collects(slot)) return origin;
  const found = line.mentions.get(slot)?.find((each) => typeof given === "string" && each.text?.includes(given));
  if (!found || !(found.origin || origin.line)) return origin;
  return found.origin ?? { kind: "argv", name: found.spelling };
}

async function describe(run: Run, fault: Fault, mask: (text: string) => string): Promise<Problem> {
  const { code } = fault;
  switch (fault.code) {
    case "worded":
      return { ...fault.problem, message: mask(fault.problem.message) };
    case "unknown-flag":
      return unknownFlag(run.line, fault);
    case "misplaced-flag":
      return {
        code,
        message: `${printableValue(fault.spelling)} is not a flag of "${fullName(fault.level)}", so it cannot stand ahead of the command ${quote(fault.command)}`,
      };
    case "unknown-command":
      return unknownCommand(run.line, fault);
    case "unexpected-argument":
      return unexpectedArgument(run.line, fault);
    case "invalid-value":
      // The same text may have been given to a secret flag too.
      return invalidValue({
        ...fault,
        origin: wordOrigin(run, fault),
        secret: fault.secret || (typeof fault.given === "string" && mask(fault.given) !== fault.given),
      });
    case "ambiguous-flag":
    case "ambiguous-command":
      return { code, message: `${quote(fault.spelling)} is ambiguous: it could be ${listed(fault.matches, "or")}` };
    case "typographic-dash":
      return withSuggestion(code, `${quote(fault.spelling)} starts with a typographic dash, not a hyphen`, fault.meant);
    case "missing-value": {
      const { slot, spelling, next, place } = fault;
      if (place !== undefined)
        return { code, message: `missing value for ${spelling}: expected ${expected(slot)}, but got ${place}` };
      const suggestion =
        next === undefined
          ? undefined
          : `${spelling}=${slot.options.secret || (next.includes("=") && next !== "=") ? "VALUE" : printableValue(next)}`;
      return withSuggestion(code, `missing value for ${spelling}${needs(slot)}`, suggestion);
    }
    case "unexpected-value":
      return { code, message: `${fault.spelling} takes no value` };
    case "repeated-flag":
      return { code, message: `${fault.spelling} was given more than once; it may be given only once` };
    case "missing-flag":
    case "missing-argument":
      return { code, message: missingValue(run, fault.slot) };
    case "failed-validation": {
      const { slot, origin, message } = fault;
      const { chosen, merged } = (slot && run.entries.get(slot)) ?? {};
      const [item, other] = chosen?.items ?? [];
      const isSecret = slot?.options.secret || chosen?.secret || slot?.type === "url";
      const given = typeof item === "string" && other === undefined && !merged && !isSecret ? `${quote(item)} ` : "";
      return {
        code,
        message: (slot ? `invalid value ${given}for ${label(slot)}: ` : "") + mask(message),
        ...(origin && { origin }),
      };
    }
    case "exclusive":
    case "together":
    case "requires":
    case "one-of":
      return { code, message: brokenConstraint(code, fault.members) };
    case "conflicting-implications":
      return {
        code,
        message: `${listed(fault.members.map(member), "and")} imply different values for ${label(fault.slot)}; give ${label(fault.slot)} itself, or leave one of them out`,
      };
    case "one-dash":
      return withSuggestion(
        code,
        `${fault.meant.slice(1)} is read as the short flag${fault.read.length > 1 ? "s" : ""} ${listed([...new Set(fault.read)], "and")}`,
        fault.meant,
      );
    case "deprecated-flag":
      return { code, origin: fault.origin, message: deprecated(label(fault.slot), fault.slot.options.deprecated) };
    case "untrusted":
      return {
        code,
        origin: fault.origin,
        message: `this may have come with a checkout, so it is not trusted to set ${label(fault.slot)}; set that in your own config`,
      };
    case "deprecated-command":
      return { code, message: deprecated(`"${fullName(fault.level)}"`, summarized(fault.level, "deprecated")) };
  }
}

function surplusOrigin({ line: { words, origins } }: Run, [first]: readonly string[]): Origin | undefined {
  return origins[words.lastIndexOf(first as string)];
}

/** Puts faults into words. One that several flags ran into, such as a broken file, is listed once. */
export async function wordFaults(run: Run, faults: readonly Fault[]): Promise<Problem[]> {
  const mask = masker(run);
  const problems = new Map<string, Problem>();
  for (const fault of faults) {
    const at = fault.at ?? (fault.code === "unexpected-argument" ? surplusOrigin(run, fault.words) : undefined);
    const problem = { ...(at && { origin: at }), ...withCommandHint(run, fault, await describe(run, fault, mask)) };
    problems.set(JSON.stringify(problem), problem);
  }
  return [...problems.values()];
}
