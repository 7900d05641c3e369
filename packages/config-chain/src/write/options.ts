import type { ConfigFormat } from "@bunting/config";
import type { CommandInput } from "@bunting/core";
import type { DiscoverOptions } from "../options.js";

/** Which files a program reads. One that has `withBatteries` need not say. */
export interface ConfigFiles {
  /** A new file takes the first that can be written. */
  readonly formats: readonly ConfigFormat[];
  /** The options that the program gives to `discover`, with the root's name unless set, or `false` if it does not search. */
  readonly discover?: boolean | Partial<Omit<DiscoverOptions, "formats">> | undefined;
  /** The user's file, for a program that reads it from one fixed path, such as `~/.apprc`. */
  readonly userFile?: string | undefined;
  /** The root's flag `--config`, if it has one, names the file in place of the others, unless this is `false`. */
  readonly configFlag?: boolean | undefined;
  /** The files hold `profiles`, of which the root's flag `--profile` picks one. */
  readonly profiles?: boolean | undefined;
}

/** The options of `writeConfig`. */
export interface WriteOptions {
  /** Writes the project's file in place of the user's. */
  readonly project?: boolean | undefined;
  /** The profile to write in, or `false` for none. Unless set it is the one that `--profile` names. */
  readonly profile?: string | false | undefined;
  /** Needed by a program without `withBatteries`. */
  readonly files?: ConfigFiles | undefined;
}

/** A config file that may not be there yet. */
export interface ConfigFile {
  /** It is absolute. */
  readonly path: string;
  readonly exists: boolean;
}

/** The part of a handler's input that writing uses. */
export type WriteInput = Pick<CommandInput, "command" | "env" | "cwd">;
