// What the `config` commands say about profiles, extended files and tables that are read as a whole config.

import { formatOrigin, type Lookup, type Origin, type Problem } from "@bunting/core";
import type { Inspector } from "@bunting/core/addon";
import type { Shorten } from "./paths.js";

/** The profiles of a program that has them, as JSON holds them. */
export interface ShownProfile {
  /** It is `null` where none is in use. */
  readonly name: string | null;
  readonly origin: Origin | null;
  readonly available: readonly string[];
}

/** Takes the record of the profiles out of a list of lookups. */
export function splitLookups(all: readonly Lookup[]): { lookups: Lookup[]; profile?: ShownProfile } {
  const lookups = all.filter(({ profiles }) => !profiles);
  const { picked, names } = all.find(({ profiles }) => profiles)?.profiles ?? {};
  if (!names) return { lookups };
  return { lookups, profile: { name: picked?.name ?? null, origin: picked?.origin ?? null, available: names } };
}

/** An origin in a table. The line is enough to find a key by, and an editor's link works with it. */
export function originText(origin: Origin, shorten: Shorten): string {
  const { kind, line, section } = origin;
  const label = kind === "argv" ? "flag " : kind === "env" ? "env " : "";
  const name = kind === "config" || kind === "file" || line ? shorten(origin.name) : origin.name;
  return label + formatOrigin({ ...origin, name, column: 0 }) + (section ? ` (${section})` : "");
}

/** What follows the name of a file that was looked for. */
export function lookupNote({ section, extendedBy }: Lookup, shorten: Shorten): string {
  const notes = [
    section && `key ${section}`,
    extendedBy && `extended by ${formatOrigin({ ...extendedBy, name: shorten(extendedBy.name), column: 0 })}`,
  ];
  return section || extendedBy ? ` (${notes.filter(Boolean).join(", ")})` : "";
}

export function profileLines(profile: ShownProfile | undefined, shorten: Shorten): string[] {
  if (!profile || (profile.name === null && profile.available.length === 0)) return [];
  const { name, origin, available } = profile;
  const others = available.filter((each) => each !== name);
  const picked = `Profile: ${name ?? "(none)"}${origin ? `, picked by ${originText(origin, shorten)}` : ""}`;
  return [picked, ...(others.length > 0 ? [`Other profiles: ${others.join(", ")}`] : [])];
}

const distinct = (problems: readonly Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values(),
];

/** Checks the sources as they are, and then with each other profile in use. Each file is read once. */
export async function checkEveryProfile(inspector: Inspector): ReturnType<Inspector["check"]> {
  const first = await inspector.check();
  const profiles = first.lookups.find((lookup) => lookup.profiles)?.profiles;
  if (!profiles) return first;
  const results = [first];
  for (const name of profiles.names) {
    profiles.select(name);
    results.push(await inspector.check());
  }
  return {
    problems: distinct(results.flatMap(({ problems }) => problems)),
    warnings: distinct(results.flatMap(({ warnings }) => warnings)),
    lookups: splitLookups(first.lookups).lookups,
  };
}
