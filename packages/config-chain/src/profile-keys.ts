import type { ConfigResolver, Origin, Problem, SourceKey } from "@bunting/core";

type Keys = readonly (string | SourceKey)[];

/** What the keys of one file say about its profiles. */
export interface Survey {
  readonly names: ReadonlySet<string>;
  /** It has a `profile` key at its top. */
  readonly picks: boolean;
  /** Its keys outside the profiles, and those of every profile as if they stood at the top. */
  readonly keys: readonly SourceKey[];
  readonly problems: readonly Problem[];
}

/** The profile that a key below `profiles` is in, and its path there. A dot in the name of a table is part of it. */
function inProfile(rest: readonly string[], isEmpty: boolean | undefined): string[] {
  return rest.length > 1 || isEmpty ? [...rest] : (rest[0]?.split(".") ?? []);
}

const within = (origin: Origin, name: string): Origin => ({
  ...origin,
  section: [origin.section ?? [], "profiles", name].flat().join("."),
});

export function survey(list: Keys, { name: source }: ConfigResolver): Survey {
  const [names, keys, problems] = [new Set<string>(), [] as SourceKey[], [] as Problem[]];
  let picks = false;
  for (const listed of list) {
    const key: SourceKey =
      typeof listed === "string"
        ? { path: listed.split("."), origin: { kind: "config", name: source || "config" } }
        : listed;
    const { origin, empty } = key;
    const [first = "", ...others] = key.path;
    const refuse = (message: string) => problems.push({ code: "bad-profile", message, origin });
    if (first.toLowerCase() === "profile") picks = true;
    else if (first !== "profiles" && !first.startsWith("profiles.")) keys.push(key);
    else {
      const [name, ...path] = inProfile(
        first === "profiles" ? others : [first.slice("profiles.".length), ...others],
        empty,
      );
      if (name === undefined) {
        if (!empty) refuse('"profiles" takes a table of settings for each name');
      } else if (path.length === 0 && !empty) refuse(`the profile ${JSON.stringify(name)} must be a table of settings`);
      else if (path.length === 1 && (path[0] === "profile" || path[0] === "extends")) {
        refuse(`"${path[0]}" has no effect inside a profile; it belongs at the top of the file`);
      } else {
        names.add(name);
        if (path.length > 0) keys.push({ ...key, path, origin: within(origin, name) });
      }
    }
  }
  return { names, picks, keys, problems };
}
