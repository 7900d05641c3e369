import type { ConfigFormat, DocumentValue } from "@bunting/config";
import { type ConfigResolver, command, type Origin, type RunOptions, run, type UsageError } from "@bunting/core";
import fc from "fast-check";

type Flags = NonNullable<Parameters<typeof command>[0]["flags"]>;

/** Runs a program with these flags and this config, and gives what its handler and its user would see. */
export async function read(config: ConfigResolver, flags: Flags, options: RunOptions & { argv?: string[] } = {}) {
  let seen = {};
  let stderr = "";
  const keep = ({ flags, origins }: { flags: unknown; origins: unknown }) => {
    seen = { flags, origins };
  };
  const root = command({
    name: "app",
    envPrefix: "APP",
    flags,
    config: () => config,
    run: keep,
    commands: { serve: command({ run: keep }) },
  });
  const write = (text: unknown) => {
    stderr += text;
  };
  const { exitCode, error } = await run(root, options.argv ?? [], { ...options, stderr: { write } });
  return {
    ...(seen as { flags: Record<string, unknown>; origins: Record<string, Origin | undefined> }),
    exitCode,
    stderr,
    error: (error as UsageError | undefined)?.message,
  };
}

/** A format's document for a text. A refusal is thrown. */
export const parsed = async (format: ConfigFormat, text: string) =>
  format.parse(text, (message, offset) => {
    throw new Error(`${message} at ${offset}`);
  });

export function plain(value: DocumentValue): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || !value || !("entries" in value)) return value;
  return Object.fromEntries(
    (value.entries as { key: string; value: DocumentValue }[]).map((e) => [e.key, plain(e.value)]),
  );
}

const AWKWARD = [..."ab1 \t\n\r\"'`\\#$=:,.-[]{}&*!|>%~é😀", '"""', "'''", ": ", " #", "null", "${A}"];

/** Text that is rich in the characters that the formats give a meaning. */
export const awkwardText = fc.oneof(fc.string({ unit: fc.constantFrom(...AWKWARD) }), fc.string({ unit: "grapheme" }));

/** Settings with the blank lines that stand ahead of each. */
export const settings = fc.array(fc.record({ value: awkwardText, gap: fc.nat(2) }), { minLength: 1, maxLength: 6 });

export const SEEDED = { seed: 20_240_229, numRuns: 200 };
