import { command, flag } from "@bunting/core";

export const root = command({
  flags: { db: flag.group({ host: flag.string({ default: "localhost" }) }), here: flag.boolean({ local: true }) },
  before: async ({ flags }) => ({ db: { host: flags.db.host, close() {} } }),
  after: ({ context }) => context.db.close(),
});
