import { basename, join, resolve, sep } from "node:path";
import type { ConfigFormat } from "@bunting/config";
import type { SettingsFile } from "@bunting/config/write";
import { type RootCommand, type RunScope, UsageError } from "@bunting/core";
import type { ConfigSettings } from "@bunting/core/addon";
import { yamlFirst } from "../found.js";
import type { DiscoverOptions } from "../options.js";
import { formatToWrite } from "./format.js";
import type { ConfigFiles, WriteInput, WriteOptions } from "./options.js";
import { searchedFile } from "./search.js";
import { printable } from "./terminal.js";

/** The file that a change goes to. */
export interface Target {
  /** The user's, the project's, or the one that `--config` names. */
  readonly role: "user" | "project" | "named";
  /** It is absolute, or `-` for standard input. */
  readonly path: string;
  /** What errors and origins call it. */
  readonly name: string;
  readonly format: ConfigFormat | undefined;
  /** The key of the one table that is config. */
  readonly section: string | undefined;
  readonly profile: string | undefined;
  /** It is a project's file, or has the name of one. */
  readonly isShared: boolean;
}

/** The file and the profile, for a message. */
export const placeOf = ({ name, profile }: Target): string =>
  printable(name) + (profile === undefined ? "" : ` (profile ${printable(profile)})`);

/** A target as the writer takes it, or nothing if it cannot be written. */
export function settingsFile(target: Target, secret: boolean): SettingsFile | undefined {
  const { role, path, name, format, section, profile } = target;
  if (!format?.edit || path === "-") return undefined;
  const tables = [...(section ? [section] : []), ...(profile === undefined ? [] : [["profiles", profile]])];
  // The XDG specification asks for a private folder.
  return { path, name, format, tables, secret, folderMode: role === "user" ? 0o700 : 0o777 };
}

const refusal = (message: string) => new UsageError({ code: "unwritable-config", message });

/** What `withBatteries` left on the root: its options, all formats, and whether `--config` is its own. */
function batteriesFiles({ definition }: RootCommand): ConfigFiles | undefined {
  const [options, formats, configFlag] = Reflect.get(definition, Symbol.for("bunting.files")) ?? [];
  return options && { discover: options.discover, profiles: options.profiles, formats, configFlag };
}

export function filesOf({ command }: WriteInput, { files }: WriteOptions): ConfigFiles {
  const known = files ?? batteriesFiles(command.root);
  if (!known?.formats.length) throw new TypeError("Writing config needs withBatteries, or the option `files`");
  return known;
}

function absolute(path: string, { cwd, env }: WriteInput): string {
  if (path === "-" || path === "/dev/stdin") return "-";
  const home =
    /^~[/\\]/.test(path) && ((process.platform === "win32" && env.USERPROFILE) || env.HOME || env.USERPROFILE);
  return home ? resolve(home, `.${path.slice(1)}`) : resolve(cwd, path);
}

async function profileOf(files: ConfigFiles, settings: ConfigSettings, { profile }: WriteOptions) {
  if (typeof profile === "string" && !files.profiles)
    throw new TypeError("The option `profile` needs `profiles: true`");
  const name = profile ?? (files.profiles && (await settings.rootFlag("profile")));
  if (name === "") throw refusal("a profile needs a name");
  return typeof name === "string" ? name : undefined;
}

function scopeOf({ cwd, env }: WriteInput, { warn }: ConfigSettings): RunScope {
  return { cwd, env, signal: new AbortController().signal, warn };
}

export async function targetOf(input: WriteInput, settings: ConfigSettings, options: WriteOptions): Promise<Target> {
  const files = filesOf(input, options);
  const { discover = true, formats } = files;
  const { name: program } = input.command.ancestors[0] ?? input.command;
  const search: DiscoverOptions = { name: program, ...(typeof discover === "object" && discover), formats };
  const given = files.configFlag === false ? undefined : await settings.rootFlag("config");
  const named = typeof given === "string" ? given : undefined;
  if (named !== undefined && options.project)
    throw refusal("--config names the file, so it cannot be the project's too");
  const fixed = named ?? (options.project ? undefined : files.userFile);
  if (fixed === undefined && !discover) {
    const hint = files.configFlag === false ? "" : "; name one with --config";
    throw refusal(`${program} looks for no ${options.project ? "project's" : "user's"} config file${hint}`);
  }
  const name = fixed ?? (await searchedFile(search, !!options.project, scopeOf(input, settings)));
  const path = absolute(name, input);
  const isPackage = basename(path) === "package.json";
  const isFurther = isPackage || !!search.files?.some((file) => path.endsWith(join(sep, file)));
  const isUsual = formats.some(({ extensions }) =>
    extensions.some((end) => basename(path) === `.${search.name}.${end}`),
  );
  return {
    role: named !== undefined ? "named" : options.project ? "project" : "user",
    path,
    name,
    format: formatToWrite(name, fixed === undefined ? formats.toSorted(yamlFirst) : formats),
    section: (isPackage && search.packageKey) || search.section,
    profile: await profileOf(files, settings, options),
    isShared: !!options.project || (named !== undefined && !!discover && (isUsual || isFurther)),
  };
}
