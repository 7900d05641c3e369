import { spawn } from "node:child_process";
import { pipeline } from "node:stream/promises";
import { arg, command, flag, type InputOf, lazy, type Middleware, main, type Origin } from "@bunting/core";
import { z } from "zod";
import { root } from "./root.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly =
  <Expected>() =>
  <Actual>(_value: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) => {};

const timing: Middleware = async ({ stderr }, next) => {
  await next();
  stderr.write("done");
};

export const everything = command({
  flags: {
    plain: flag.string(),
    required: flag.int({ required: true }),
    fallback: flag.number({ default: 1 }),
    maybe: flag.string({ default: process.env.X }),
    made: flag.bigint({ default: async () => 1n }),
    maybeMade: flag.string({ default: ({ env }) => env.X }),
    list: flag.int({ multiple: true, default: [1], validate: (list) => void exactly<number[]>()(list) }),
    on: flag.boolean(),
    count: flag.count({ default: 1 }),
    mode: flag.choice(["a", "b"], { default: "a", implicit: "b" }),
    modes: flag.choice(["a", "b"], { multiple: true, default: ["a"] }),
    pick: flag.choice(["a", "b"], { default: () => "b" }),
    wait: flag.duration({ default: "30s" }),
    at: flag.date({ default: "2024-01-01", validate: (date) => void exactly<Date>()(date) }),
    url: flag.url(),
    labels: flag.map({ default: { a: "b" } }),
    parsed: flag.custom(async (text) => text.length, { default: 0, validate: (size) => void exactly<number>()(size) }),
    schema: flag.custom(z.string().transform(Number), { required: true }),
    outer: flag.group({ inner: flag.group({ deep: flag.path({ default: "." }) }) }),
  },
  args: {
    first: arg.string(),
    second: arg.choice(["x"], { required: false }),
    rest: arg.int({ multiple: true, default: [] }),
  },
  constraints: [{ exclusive: ["on", "outer.inner.deep"] }],
  config: ({ flags }) => void exactly<number | undefined>()(flags.required),
  complete: ({ flags }) => [flags.outer.inner.deep ?? ""],
  middleware: [timing],
  run({ flags, args, origins }) {
    exactly<{
      plain: string | undefined;
      required: number;
      fallback: number;
      maybe: string | undefined;
      made: bigint;
      maybeMade: string | undefined;
      list: number[];
      on: boolean;
      count: number;
      mode: "a" | "b";
      modes: ("a" | "b")[];
      pick: "a" | "b";
      wait: number;
      at: Date;
      url: URL | undefined;
      labels: Record<string, string>;
      parsed: number;
      schema: number;
      outer: { inner: { deep: string } };
    }>()(flags);
    exactly<{ first: string; second: "x" | undefined; rest: number[] }>()(args);
    exactly<Origin | undefined>()(origins.outer.inner.deep);
  },
});

export const nested = command({
  flags: { top: flag.int({ default: 1 }), mine: flag.int({ local: true, required: true }) },
  before: ({ flags }) => ({ a: 1, b: flags.mine }),
  run: ({ flags }) => exactly<number>()(flags.mine),
  commands: (parent) => ({
    child: command({
      parent,
      before: ({ context }) => ({ a: `${context.a}` }),
      middleware: [({ context }, next) => (context.a.length > 0 ? next() : undefined)],
      run({ flags, context }) {
        exactly<{ top: number }>()(flags);
        exactly<{ b: number | undefined; a: string }>()(context);
      },
      commands: (parent) => ({ leaf: command({ parent, run: ({ flags, context }) => flags.top + context.a }) }),
    }),
    unrelated: everything,
  }),
});

export const sometimes = command({
  before: ({ env }) => (env.X ? { user: "u" } : undefined),
  run: ({ context }) => exactly<string | undefined>()(context.user),
});

export const voidBeforeMayStandAnywhere = command({
  run: ({ context }) => context,
  before: async ({ env }) => void env,
});

export const beforeThenCommands = command({
  before: async ({ cwd }) => ({ db: cwd }),
  commands: (parent) => ({ child: command({ parent, run: ({ context }) => exactly<string>()(context.db) }) }),
});

const own = { flags: { port: flag.int({ default: 1 }) }, args: { dir: arg.path() } };
const closing: Middleware<InputOf<typeof root>> = ({ context }, next) => next().finally(context.db.close);
async function apart({ flags, args, origins, stdin, stdout }: InputOf<typeof root, typeof own.flags, typeof own.args>) {
  const child = spawn(args.dir, [flags.db.host, flags.port.toFixed(), origins.port?.name ?? ""]);
  stdin.pipe(child.stdin);
  child.stderr.pipe(stdout);
  await pipeline(child.stdout, stdout, { end: false });
}
export const writtenApart = command({ parent: root, ...own, middleware: [closing], run: apart });

export const app = root.withCommands({
  serve: lazy(() => import("./serve.js"), { description: "Start the server" }),
  picked: lazy(async () => (await import("./serve.js")).default),
  alone: command({ standalone: true, commands: { everything } }),
});
await main(app);
