import { command, flag, lazy, type RootCommand, run } from "@bunting/core";
import { z } from "zod";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly =
  <Expected>() =>
  <Actual>(_value: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) => {};

type Repo = { name: string; state: "open" | "closed" };
declare const repo: {
  "~standard": { validate(value: unknown): { value: Repo; issues?: undefined } | { issues: { message: string }[] } };
};

export const data = command({
  flags: {
    one: flag.data(repo),
    sure: flag.data(repo, { default: { name: "a", state: "open" } }),
    made: flag.data(repo, { default: ({ cwd }) => ({ name: cwd, state: "open" as const }) }),
  },
  run({ flags }) {
    exactly<Repo | undefined>()(flags.one);
    exactly<Repo>()(flags.sure);
    exactly<Repo>()(flags.made);
  },
});

export const value = command({
  effect: "read",
  flags: { limit: flag.int({ default: 1 }) },
  before: () => ({ names: ["a"] }),
  run: async ({ context, flags }) => context.names.slice(0, flags.limit).map((name) => ({ name })),
  output(repos, { flags, context }) {
    exactly<[{ name: string }[], number, string[]]>()([repos, flags.limit, context.names] as [
      typeof repos,
      number,
      string[],
    ]);
    return "";
  },
});

export const stream = command({
  async *run({ cwd }) {
    yield cwd.length;
  },
  output: (item) => exactly<number>()(item),
});

export const held = command({
  outputSchema: repo,
  run: async ({ cwd }) => ({ name: cwd, state: "open" }),
  output: ({ name }) => name,
});

export const heldStream = command({
  async *run({ cwd }) {
    yield { name: cwd, state: "closed" as const };
  },
  output: ({ state }) => state,
  outputSchema: repo,
});

export const stubbed = command({ commands: { held: lazy(() => held, { effect: "write" }) } });

export const itself: RootCommand = command({ run: (input) => run(itself, [], input) });

export const unknownResult = command({ run: (): unknown => 1, output: (result) => `${result}` });

export const generic = <Result>(work: () => Result) => command({ run: work });

export const withZod = command({
  flags: {
    routes: flag.data(z.array(z.object({ zone: z.enum(["eu", "us"]), ttl: z.number().default(1) })), { default: [] }),
  },
  outputSchema: z.array(z.object({ zone: z.enum(["eu", "us"]) })),
  run({ flags }) {
    exactly<{ zone: "eu" | "us"; ttl: number }[]>()(flags.routes);
    return flags.routes;
  },
  output: (routes) => `${routes[0]?.ttl}`,
});
