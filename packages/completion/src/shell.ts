/** The program that a script is written for. None of its text is quoted yet. */
export interface CompletionTarget {
  /** The program's name. It holds only letters, digits and `_.+@-`, and does not start with a dash. */
  readonly program: string;
  /** Every name to complete: `program`, then the file's name if that only adds an extension, as `app.js` does. */
  readonly names: readonly string[];
  /** ASCII letters, digits and `_`, different for each program. It is for naming the script's functions. */
  readonly id: string;
  /** The arguments that ask the program for candidates, in version 1 of the exchange. */
  readonly request: readonly string[];
}

/** What `completionCommand` needs to know of a shell. */
export interface Shell {
  /** The word that picks it: `app completion NAME`. */
  readonly name: string;
  /** Lines for `--help` that say how to install the script. `command` prints it: `app completion NAME`. */
  install(target: { readonly program: string; readonly command: string }): string | Promise<string>;
  /** The script that asks the program for candidates on Tab. */
  script(target: CompletionTarget): string | Promise<string>;
}
