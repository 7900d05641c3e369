/** A declared default as plain data. Dates, URLs, durations and big integers are text. */
export type HelpValue = string | number | boolean | readonly HelpValue[] | { readonly [key: string]: HelpValue };

/** What flags and arguments have in common. */
export interface HelpParameter {
  /** The name with no dashes in front: `dry-run`. A flag's is its long name as it is typed, if it has one. */
  readonly name: string;
  /** The builder that made it: `string`, `int`, `choice` and so on. */
  readonly type: string;
  /** With `${default}`, `${enum}` and `${env}` filled in. */
  readonly description?: string;
  /** The facts that the description already states, which need no second mention. */
  readonly described: readonly ("default" | "choices" | "env")[];
  /** The word that stands for the value, or one for each place of a tuple. A flag that takes no value has none. */
  readonly placeholder?: string;
  /** The declared default. A secret and a default function have none. */
  readonly default?: HelpValue;
  /** The default as it should be shown. */
  readonly defaultText?: string;
  readonly choices?: readonly string[];
  readonly required: boolean;
  /** Whether it may be given more than once to collect values. */
  readonly multiple: boolean;
  /** Set on the argument that gets the words after `--`. */
  readonly afterDashes?: true;
  /** Where an argument comes from when the line has no word for it, if it has such a source. */
  readonly fallback?: { readonly env: readonly string[]; readonly configKey?: string };
  /** What a number with no unit means, for a duration. */
  readonly unit?: string;
  /** Set if it collects its values from every source. */
  readonly merge?: true;
  /** Set if a file that comes with a checkout cannot set it. */
  readonly trustedOnly?: true;
  /** The further dotted keys that config may hold it under. */
  readonly olderConfigKeys?: readonly string[];
}

/** One flag. Hidden flags are never in the data. */
export interface HelpFlag extends HelpParameter {
  /** The one-character name, with no dash. */
  readonly short?: string;
  /** Further names, with no dashes. One of a single character is typed with one dash. */
  readonly aliases: readonly string[];
  readonly env: readonly string[];
  /** Its dotted key in a config file, unless config cannot set it. */
  readonly configKey?: string;
  readonly category?: string;
  /** `true`, or what to use instead. */
  readonly deprecated?: true | string;
  /** Whether `--no-name` is accepted. */
  readonly negatable: boolean;
  /** Whether the value may be left out, and so needs `=` unless the flag is `greedy`. */
  readonly optionalValue: boolean;
  /** Its names with their dashes, where those above would mislead: it has no long name, or an alias such as `--x`. */
  readonly spellings?: readonly string[];
  /** Set if it takes the words that follow it: all for a list, one for an optional value, or `true` or `false`. */
  readonly greedy?: true;
  /** Set if a dash and digits give its value, as in `head -3`. */
  readonly bareNumber?: true;
  /** A better word than `placeholder` where that only names the type: short choices as `{a|b}`, or the key as `HOST`. */
  readonly valueName?: string;
  /** Set on a map that also takes `--name.key=value`. */
  readonly dotted?: true;
  /** Set on the flags that Bunting adds, whatever the author has named them. */
  readonly builtIn?: "help" | "version";
}

/** A subcommand as its parent lists it. Hidden commands are never in the data. */
export interface HelpCommand {
  readonly name: string;
  readonly description?: string;
  readonly aliases: readonly string[];
  readonly category?: string;
  /** `true`, or what to use instead. */
  readonly deprecated?: true | string;
  /** What running it does to the world, if its author has said. */
  readonly effect?: "read" | "write" | "destructive";
  /** Whether it runs when no command is named. */
  readonly isDefault: boolean;
  /** The command's own help. Only a `deep` renderer gets it. */
  readonly help?: HelpData;
}

/** What can be typed for the default command without naming it. */
export interface HelpDefaultCommand {
  /** Its name, followed by that of its own default command if it has one. */
  readonly name: string;
  /** The call without that name, if it takes arguments and its parent has no `usage` of the author's. */
  readonly usage?: string;
  readonly arguments: readonly HelpParameter[];
  readonly flags: readonly HelpFlag[];
}

/** The config files that are looked for, in the terms of `discover`. */
export interface HelpConfigFiles {
  /** As in `.name.yaml` and `~/.config/name/config.yaml`. */
  readonly name: string;
  readonly extensions: readonly string[];
  /** Further names of a project file. */
  readonly files?: readonly string[];
  readonly packageKey?: string;
  readonly section?: string;
  readonly systemDir?: string;
}

/** A command line that shows how a command is used. */
export interface HelpExample {
  readonly command: string;
  readonly description?: string;
}

/** An author's own section. */
export interface HelpSection {
  readonly header: string;
  readonly body: string;
}

/** A rule over several flags, named without dashes. */
export interface HelpConstraint {
  readonly kind: "exclusive" | "together" | "oneOf";
  readonly flags: readonly string[];
  /** The same flags with their dashes, if one of them has no long name. */
  readonly spellings?: readonly string[];
}

/** A rule that applies once a flag is set. Its flags are named as they are typed: `--ui-port`, `-x`. */
export interface HelpCondition {
  readonly kind: "requires" | "implies";
  readonly if: string;
  /** Those that are required or implied. An implied one has its value as text, unless that is secret or has no text. */
  readonly flags: readonly { readonly flag: string; readonly valueText?: string }[];
}

/** The data that a command with `output` returns. */
export interface HelpResult {
  /** Whether Bunting's `--json` prints it. It does not where the author has a flag of that name. */
  readonly json: boolean;
  /** Set if `run` is a generator function. */
  readonly stream?: true;
  /** The JSON Schema (draft 2020-12) of the result or of one item, if its `outputSchema` offers one. */
  readonly schema?: Readonly<Record<string, unknown>>;
}

/** A name with the version and credits declared beside it. */
export interface HelpIdentity {
  readonly name: string;
  readonly version?: string;
  readonly authors: readonly string[];
  readonly copyright?: string;
}

/** All that help can say about one command, as plain data. */
export interface HelpData extends HelpIdentity {
  /** The words that call the command: `app serve`. */
  readonly fullName: string;
  /** The command's path below the root: `["serve"]`. */
  readonly path: readonly string[];
  /** The root command's name, version and credits. */
  readonly program: HelpIdentity;
  readonly description?: string;
  readonly longDescription?: string;
  /** One line for each way to call the command. */
  readonly usage: string;
  readonly aliases: readonly string[];
  readonly category?: string;
  /** `true`, or what to use instead. */
  readonly deprecated?: true | string;
  /** What running it does to the world, if its author has said. */
  readonly effect?: "read" | "write" | "destructive";
  /** Set if it has `output`. */
  readonly result?: HelpResult;
  readonly commands: readonly HelpCommand[];
  /** Set if it lists commands, and the built-in `help` stands beside them. */
  readonly helpCommand?: true;
  /** Set if it has a default command that is not hidden. */
  readonly defaultCommand?: HelpDefaultCommand;
  /** Set if it or a command above it has declared which files it looks for. */
  readonly configFiles?: HelpConfigFiles;
  readonly arguments: readonly HelpParameter[];
  /** The command's own flags, then the built-in help and version flags. */
  readonly flags: readonly HelpFlag[];
  /** The flags that it inherits. */
  readonly globalFlags: readonly HelpFlag[];
  /** Own and inherited flags with `argv: false`, which only the environment or config can set. */
  readonly settings: readonly HelpFlag[];
  readonly constraints: readonly HelpConstraint[];
  /** The `requires` and `implies` rules, if there are any. */
  readonly conditions?: readonly HelpCondition[];
  /** Set if the word `@path` stands for the words in that file. */
  readonly argFiles?: true;
  /** The question that the command asks before it runs, or `true` where a function decides whether and what to ask. */
  readonly confirm?: string | true;
  readonly examples: readonly HelpExample[];
  readonly sections: { readonly before: readonly HelpSection[]; readonly after: readonly HelpSection[] };
  /** How to set up what the command gives, such as the install lines of `completion`. `fullOutline` has them. */
  readonly instructions?: readonly HelpSection[];
  /** The whole help text, where the author wrote one. */
  readonly text?: string;
}

/** Where the help is going. */
export interface HelpTarget {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly isTTY: boolean;
  /** The terminal's width, if there is a terminal. */
  readonly columns?: number | undefined;
  /** The file name of the page for the command at a path. It is set only while each command is given its own file. */
  readonly link?: ((path: readonly string[]) => string | undefined) | undefined;
  /** What the file holds now, if this page is going to a file that exists. */
  readonly previous?: string | undefined;
}

/** Turns help data into the text to print. */
export interface HelpRenderer {
  (data: HelpData, target: HelpTarget): string | Promise<string>;
  /** Set it to get the whole tree below the command, in each subcommand's `help`. */
  readonly deep?: boolean | undefined;
  /** What the names of its files end in, with no dot. `txt` unless set. */
  readonly extension?: string | undefined;
  /**
   * Makes one page for a command and all below it, from deep data.
   * Without it, that page is a `deep` renderer's own output, or each command's help in turn.
   */
  readonly document?: ((data: HelpData, target: HelpTarget) => string | Promise<string>) | undefined;
  /** Makes the files of a folder from deep data, in place of a page for each command. Each key is a path with `/`. */
  readonly files?:
    | ((data: HelpData, target: HelpTarget) => Record<string, string> | Promise<Record<string, string>>)
    | undefined;
  /** The name that the folder of its files must have, if that matters. */
  readonly folder?: ((data: HelpData) => string) | undefined;
}

/** The options that every renderer of terminal text takes. */
export interface TextHelpOptions {
  /** `"auto"`, the default, colours a terminal and honours `NO_COLOR` and `FORCE_COLOR`. */
  readonly color?: boolean | "auto" | undefined;
  /** Lists commands, flags and categories by name, not in the order of their declaration. */
  readonly sorted?: boolean | undefined;
  /** The width to wrap at. By default `COLUMNS`, then the terminal's, then 80. */
  readonly width?: number | undefined;
}
