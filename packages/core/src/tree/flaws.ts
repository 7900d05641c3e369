import { refuseMistakes } from "./definition-error.js";
import type { Flaw, Level } from "./model.js";

const WORDING: Readonly<Record<Flaw[0], (name: string) => string>> = {
  "not-a-command": () => "it is not a command; make it with command(), and export a lazy one as the default",
  "not-a-parameter": (name) => `"${name}" is not a flag or an argument; call a builder, as in flag.string()`,
  "bad-name": (name) => `"${name}" cannot be a short name; it must be one character, with no dash`,
  "duplicate-flag": (name) => `two flags are named ${name}; rename one`,
  "redeclared-flag": (name) => `${name} is inherited and declared again; rename one, or make the ancestor's flag local`,
  "group-is-command": (name) => `"${name}" names both a flag group and a subcommand, which config cannot tell apart`,
  "required-with-default": (name) => `"${name}" is required and has a default; remove one of the two`,
  "required-after-optional": (name) => `the required argument "${name}" follows an optional one`,
  "ambiguous-arguments": (name) => `the argument "${name}" follows a multiple one, so it must be single and required`,
  "unknown-default-command": (name) => `defaultCommand is "${name}", which is not one of its commands`,
  confirm: () => "confirm needs run and withPrompts()",
  "duplicate-command": (name) => `two subcommands answer to "${name}"`,
  "standalone-with-parent": () => "it is standalone and has a parent; remove one of the two",
};

/** The mistakes that placing a command has found, in words. */
export function flawsOf(level: Level): string[] {
  return level.flaws.map(([code, name]) => WORDING[code](name));
}

export function refuseFlaws(level: Level): void {
  refuseMistakes(level, flawsOf(level));
}
