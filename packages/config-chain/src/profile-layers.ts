import { section } from "@bunting/config";
import { type ConfigKey, type ConfigResolver, type Found, type Origin, type RunScope, UsageError } from "@bunting/core";
import { type Survey, survey } from "./profile-keys.js";
import { type Pick, pickOf, unknownProfile, unlessOtherProfile } from "./profile-pick.js";

/** One source, opened. */
interface File extends Survey {
  readonly resolver: ConfigResolver;
  readonly pick: Pick | undefined;
}

/** What the calls of one run share. `config check` makes many, for each command and each profile. */
interface Shared {
  readonly surveys: Map<unknown, Survey>;
  readonly names: Set<string>;
  selected?: string;
}

const byRun = new WeakMap<RunScope, Shared>();

/** A layer that fails, and not the whole, so that the faults of the other layers are reported with this one. */
function failing(error: unknown): ConfigResolver {
  const fail = (): never => {
    throw error;
  };
  return Object.assign(() => fail(), { keys: fail });
}

/** Opens each source that a resolver is made of, highest first. */
async function openFiles(top: ConfigResolver, { surveys }: Shared, scope: RunScope) {
  const [files, errors] = [[] as File[], [] as unknown[]];
  const open = async (resolver: ConfigResolver): Promise<void> => {
    try {
      if (resolver.layers) for (const layer of await resolver.layers(scope)) await open(layer);
      else {
        const keys = (await resolver.keys?.(scope)) ?? [];
        const found = surveys.get(keys) ?? survey(keys, resolver);
        surveys.set(keys, found);
        if (found.problems.length > 0) errors.push(new UsageError(found.problems));
        files.push({ ...found, resolver, pick: found.picks ? await pickOf(resolver, scope) : undefined });
      }
    } catch (error) {
      errors.push(error);
    }
  };
  await open(top);
  return { files, errors };
}

/** The name that was given, else the highest `profile` key, else a flag's default if some file has that profile. */
function choose(name: string | undefined, origin: Origin | undefined, files: readonly File[]): Pick | undefined {
  const isDefault = origin?.kind === "default";
  const given =
    name === undefined ? undefined : { name, origin, trusted: origin?.kind !== "config" && origin?.kind !== "file" };
  const keyed = files.flatMap(({ pick }) => pick ?? []);
  const fallback = files.some(({ names }) => names.has(name as string)) ? given : undefined;
  const pick = isDefault ? (keyed[0] ?? fallback) : (given ?? keyed[0]);
  // An untrusted line changes nothing if the user's own files would have picked the same.
  const own = keyed.find(({ trusted }) => trusted) ?? (isDefault ? given : undefined);
  return pick && own?.name === pick.name ? { ...pick, trusted: true } : pick;
}

/** A value of a profile, with no more trust than the line that picked it. Spreading would lose what is not enumerable. */
function limited(found: Found, pick: Pick): Found {
  if (found.trusted === false || found.trusted === pick.trusted) return found;
  const overrides = found.overrides?.map((each) => limited(each, pick));
  return Object.defineProperties({} as Found, {
    ...Object.getOwnPropertyDescriptors(found),
    trusted: { value: false },
    pickedBy: { value: pick.origin },
    ...(overrides && { overrides: { value: overrides, enumerable: true } }),
  });
}

/** A resolver's name is the origin of the bare strings that it returns. */
const namedAs = ({ name }: ConfigResolver, resolver: ConfigResolver): ConfigResolver =>
  Object.defineProperty(resolver, "name", { value: name });

/** A file's profile, if it has the one in use, and then the rest of it, which lists the keys of both. */
function layersOf(file: File, pick: Pick | undefined, hasProfiles: boolean): ConfigResolver[] {
  const { resolver, names, keys } = file;
  const outside = (key: ConfigKey, scope: RunScope) => {
    if (key.name === "profiles" && names.size > 0) return undefined;
    const isMute = key.name === "profile" && hasProfiles && !file.picks && keys.length === 0;
    return isMute ? unlessOtherProfile(resolver, key, scope, pick) : resolver(key, scope);
  };
  const rest = namedAs(resolver, Object.assign(outside, { keys: () => keys }));
  if (!pick || !names.has(pick.name)) return [rest];
  const profile = section(["profiles", pick.name], resolver);
  const inside: ConfigResolver = async (key, scope) => {
    const answer = await profile(key, scope);
    if (answer === undefined || pick.trusted) return answer;
    const origin: Origin = { kind: "config", name: resolver.name || "config" };
    return limited(typeof answer === "object" ? answer : { value: answer, origin }, pick);
  };
  return [namedAs(resolver, inside), rest];
}

/** The layers of a source with a profile in use, highest first. */
export async function profileLayers(
  name: string | undefined,
  origin: Origin | undefined,
  resolver: ConfigResolver,
  scope: RunScope,
): Promise<ConfigResolver[]> {
  const shared: Shared = byRun.get(scope) ?? { surveys: new Map(), names: new Set() };
  byRun.set(scope, shared);
  const { files, errors } = await openFiles(resolver, shared, scope);
  const names = [...new Set(files.flatMap((file) => [...file.names]))];
  const { selected } = shared;
  const pick =
    selected === undefined ? choose(name, origin, files) : { name: selected, origin: undefined, trusted: true };

  // A file that could not be read may be the one that has the profile.
  const isComplete = errors.length === 0 && !scope.dataOnly;
  if (pick && selected === undefined && isComplete && !names.includes(pick.name)) {
    errors.push(new UsageError(unknownProfile(pick, names)));
  }
  for (const each of names) shared.names.add(each);
  const select = (other: string) => {
    shared.selected = other;
  };
  const picked = pick && { name: pick.name, origin: pick.origin };
  scope.record?.({ name: "(profiles)", status: "skipped", profiles: { names: [...shared.names], picked, select } });
  return [...errors.map(failing), ...files.flatMap((file) => layersOf(file, pick, names.length > 0))];
}
