import type { ConfigResolver, Origin, RunScope } from "@bunting/core";
import { type Base, basesOf, realPathOf, withoutExtends } from "./bases.js";
import type { ConfigFileOptions } from "./config-file-options.js";
import { configError } from "./position.js";
import { locate } from "./read.js";
import type { section } from "./section.js";

/** The most times that `extends` may be followed from one file to the next. */
const MOST_STEPS = 32;

/** They are handed in, since they keep what a run has read, and an import would be a copy that knows none of it. */
interface Makers {
  wholeFile(path: string, options: ConfigFileOptions): ConfigResolver;
  readonly section: typeof section;
}

/** A file on the way from the first to a base. */
type Step = Omit<Base, "origin"> & { readonly origin?: Origin };

/** The resolver for the part of a file that is config, or nothing if it is optional and not there. */
async function open(
  { name, origin: extendedBy }: Step,
  options: ConfigFileOptions,
  scope: RunScope,
  { wholeFile, section }: Makers,
): Promise<ConfigResolver | undefined> {
  const isPackage = process.getBuiltinModule("node:path").basename(name) === "package.json";
  const key = (isPackage && options.packageKey) || options.section;
  const whole = wholeFile(name, options);
  const [part] = key ? ((await section(key, whole).layers?.(scope)) ?? []) : [whole];
  await part?.keys?.(scope);
  const notes = { ...(key && { section: key }), ...(extendedBy && { extendedBy }) };
  if (key || extendedBy) scope.record?.({ name, status: part ? "found" : "missing", ...notes });
  if (part || options.optional) return part;
  const lack = `has no key ${JSON.stringify(key)}`;
  if (extendedBy) throw configError("missing-config", `cannot extend ${name}: it ${lack}`, extendedBy);
  throw configError("missing-config", `this config file ${lack}`, { kind: "config", name });
}

/** Refuses a base that is already on the way to it, or too far down. */
function checkStep(way: readonly Step[], base: Base): void {
  const start = way.findIndex(({ realPath }) => realPath === base.realPath);
  if (start >= 0) {
    const circle = [...way.slice(start), base].map(({ name }) => name).join(" -> ");
    throw configError("circular-extends", `"extends" goes in a circle: ${circle}`, base.origin);
  }
  if (way.length > MOST_STEPS) {
    throw configError("too-deep", `"extends" goes deeper than the limit of ${MOST_STEPS} files`, base.origin);
  }
}

/** A file and those that it extends, highest first. A base that several name has the highest place that any gives it. */
export async function fileLayers(
  path: string,
  options: ConfigFileOptions,
  scope: RunScope,
  makers: Makers,
): Promise<ConfigResolver[]> {
  // A base with no extension is read as YAML, which reads JSON too.
  const formats = options.formats.toSorted((a, b) => +(b.name === "YAML") - +(a.name === "YAML"));
  const ofBases = { ...options, formats, optional: false };
  const layers: ConfigResolver[] = [];
  const seen = new Set<string>();

  const visit = async (step: Step, above: readonly Step[]): Promise<void> => {
    seen.add(step.realPath);
    const file = await open(step, step.origin ? ofBases : options, scope, makers);
    if (!file) return;
    layers.push(options.extends ? withoutExtends(file) : file);
    const way = [...above, step];
    for (const base of options.extends ? (await basesOf(file, scope)).reverse() : []) {
      checkStep(way, base);
      if (!seen.has(base.realPath)) await visit(base, way);
    }
  };
  await visit({ name: path, realPath: realPathOf(locate(path, scope) ?? path) }, []);
  return layers;
}
