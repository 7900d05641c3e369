import type { Command, CommandDefinition, CommandTable } from "../definition/command-types.js";
import type { ParameterOptions } from "../definition/options.js";
import type { Parameter } from "../definition/parameter.js";
import type { CommandSummary } from "../definition/settings.js";

/** A command in its place in the tree. One is made only for a command that a run reaches. */
export interface Level {
  readonly name: string;
  readonly path: readonly string[];
  readonly command: Command;
  readonly definition: CommandDefinition;
  readonly stub: CommandSummary | undefined;
  readonly parent: Level | undefined;
  /** Every level from the root down to this one. */
  readonly lineage: Level[];
  /** The levels whose values and hooks apply: the lineage, from its last standalone command on. */
  readonly active: Level[];
  readonly commands: CommandTable;
  readonly envPrefix: string | undefined;
  readonly singleDashLong: boolean | undefined;
  readonly prefixes: boolean | undefined;
  readonly dots: boolean | undefined;
  readonly helpFlag: CommandDefinition["helpFlag"];
  readonly prompts: CommandDefinition["prompts"];
  /** Its own flags, with groups flattened. */
  readonly flags: Slot[];
  readonly args: Slot[];
  /** `--json`, the help flag, and the version flag of the nearest command that has a version. */
  readonly builtIns: Slot[];
  /** Its `--json`, if it has `output` and the author has no flag of that name. */
  jsonFlag?: Slot;
  /** Every flag that can be typed here, by spelling. */
  readonly spellings: Map<string, Slot>;
  /** Own and inherited flags that have a value here, by dotted key. */
  readonly visible: Map<string, Slot>;
  /** Whether it or an ancestor uses an option that only the parser's `dialect` knows. */
  hasDialect: boolean;
  readonly flaws: Flaw[];
}

/** A flag or an argument in its place on a command, with the names that follow from that place. */
export interface Slot extends Parameter {
  readonly role: "flag" | "argument" | "help" | "version";
  readonly options: ParameterOptions;
  readonly level: Level;
  /** The way to its value in `flags` or `args`: `["db", "maxIdle"]`. */
  readonly keys: readonly string[];
  /** `["db", "max-idle"]` */
  readonly parts: readonly string[];
  /** `db-max-idle` */
  readonly name: string;
  readonly env: readonly string[];
  /** Each way to type it, with dashes. The first is the one to show. */
  readonly spellings: string[];
  /** Those of the spellings that mean `false`. */
  readonly negations: string[];
}

/** A mistake in a definition that a run can meet, with the name that it concerns. */
export type Flaw = readonly [
  code:
    | "not-a-command"
    | "not-a-parameter"
    | "bad-name"
    | "duplicate-flag"
    | "redeclared-flag"
    | "group-is-command"
    | "required-with-default"
    | "required-after-optional"
    | "ambiguous-arguments"
    | "unknown-default-command"
    | "duplicate-command"
    | "confirm"
    | "standalone-with-parent",
  name: string,
];
