import { arg, command, flag } from "@bunting/core";
import { expect, test } from "vitest";
import { attempt, probe, show, shown } from "./probe.js";

const flags = {
  t: flag.int({ default: 5 }),
  db: flag.group({ host: flag.string() }),
  tags: flag.string({ multiple: true }),
};
const write = ({ flags, args }) => {
  Object.assign(flags, { t: 0, db: { host: "h" } });
  args.file = "b";
};

test.each([
  ["validate", { validate: write }],
  ["before", { before: write }],
  ["a middleware", { middleware: [(input, next) => write(input) ?? next()] }],
])("what %s assigns is seen by run, and origins stay", async (_name, hooks) => {
  expect(await probe({ flags, args: { file: arg.string() }, ...hooks }, "a")).toMatchObject({
    flags: { t: 0, db: { host: "h" } },
    args: { file: "b" },
    origins: { t: { kind: "default" } },
  });
});

test("a parent's hook writes to the flag that it sees, and not to a child's of that name", async () => {
  const sub = command({ flags: { own: flag.int({ default: 2 }) }, run: show });
  const root = command({
    flags: { t: flags.t, own: flag.int({ local: true }) },
    before: ({ flags }) => void Object.assign(flags, { t: 0, own: 9 }),
    after: ({ flags }) => expect(flags).toEqual({ t: 0, own: 9 }),
    commands: { sub },
  });
  expect(await shown(root, "sub")).toEqual({ at: "sub", t: 0, own: 2 });
});

test("a retry starts afresh, and after sees the last write", async () => {
  const log = [];
  const retry = async ({ flags }, next) => {
    await next();
    await next();
    flags.db.host = "late";
  };
  const add = ({ flags }, next) => {
    flags.t++;
    return next();
  };
  const root = command({
    flags,
    middleware: [retry, add],
    run: ({ flags }) => log.push([flags.t, flags.tags.push("x")]),
    after: ({ flags }) => log.push([flags.t, flags.db.host]),
  });
  await attempt(root);
  expect(log).toEqual([
    [6, 1],
    [6, 1],
    [6, "late"],
  ]);
});

test("a secret is masked as it was and as a hook has made it", async () => {
  const { stderr } = await probe({
    flags: { token: flag.string({ secret: true, default: "hunter2" }) },
    before: ({ flags }) => void Object.assign(flags, { token: "swordfish" }),
    run: () => Promise.reject(new Error("hunter2 swordfish")),
  });
  expect(stderr).toBe("error: *** ***\n");
});
