import { arg, command, flag } from "@bunting/core";

export const drop = command({
  flags: { table: flag.string({ required: true, prompt: "Which?" }), key: flag.string({ prompt: false }) },
  args: { rows: arg.int({ prompt: true }) },
  confirm: async ({ flags, args }) => (args.rows > 0 ? flags.table.toUpperCase() : undefined),
  before: () => ({ db: "open" }),
  run: ({ context }) => context.db.length,
});

// @ts-expect-error: it has no such flag
command({ confirm: ({ flags }) => flags.table, run() {} });
// @ts-expect-error: it is asked ahead of `before`
command({ before: () => ({ db: "open" }), confirm: ({ context }) => context.db, run() {} });
// @ts-expect-error: it gives the question, and not the answer
command({ confirm: () => true, run() {} });
