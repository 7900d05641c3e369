/** Where a value came from. */
export interface Origin {
  /** `"file"` is `textFile` alone. A config file or a remote source is `"config"`. */
  readonly kind: "argv" | "env" | "file" | "config" | "default";
  /** The flag as it was typed, the variable's name, or the file's path or URL. For a word from `@file` it is that file. */
  readonly name: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;
  /** Where one table of the file was read as a whole config: its dotted key, such as `tool.app` or `profiles.prod`. */
  readonly section?: string;
}

/** An origin as text: `app.json:3:5`, `APP_PORT` or `--port`. */
export function formatOrigin({ name, line, column }: Origin): string {
  return name + (line ? `:${line}${column ? `:${column}` : ""}` : "");
}
