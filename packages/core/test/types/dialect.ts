import { arg, command, flag, given } from "@bunting/core";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly =
  <Expected>() =>
  <Actual>(_value: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) => {};

export const moved = command({
  parsing: { greedy: true, camelCase: true, dots: true, unknownFlags: "pass", argFiles: true },
  versionFlag: { format: ({ name, version }) => `${name}/${version}` },
  flags: {
    point: flag.tuple([arg.number(), arg.number()]),
    sets: flag.tuple([arg.choice(["a", "b"]), arg.int()], { multiple: true, default: [["a", 1]] }),
    size: flag.tuple([arg.int(), arg.int()], { default: [1, 2], validate: ([w]) => void exactly<number>()(w) }),
    sourcemap: flag.string({ negatable: true, default: "inline" }),
    mode: flag.choice(["a", "b"], { negatable: true, default: false }),
    port: flag.int({ negatable: true, bareNumber: true, long: false, short: "p" }),
    watch: flag.boolean({ optional: true, greedy: true }),
    db: flag.group({ tags: flag.string({ multiple: true, separator: ",", trim: true, greedy: true }) }),
  },
  args: { host: arg.string({ env: "HOST", config: true }), rest: arg.string({ multiple: true, afterDashes: true }) },
  constraints: [
    { if: "port", requires: ["db.tags"] },
    { if: "watch", implies: { mode: "a", "db.tags": ["x"], sourcemap: false } },
  ],
  before({ flags }) {
    flags.port = 0;
  },
  async run(input) {
    exactly<{
      point: [number, number] | undefined;
      sets: ["a" | "b", number][];
      size: [number, number];
      sourcemap: string | false;
      mode: "a" | "b" | false;
      port: number | false | undefined;
      watch: boolean | undefined;
      db: { tags: string[] };
    }>()(input.flags);
    for (const each of await given(input)) {
      if (each.key === "db.tags" || each.key === "rest") exactly<string>()(each.value);
      if (each.key === "point") exactly<[number, number]>()(each.value);
    }
  },
});
