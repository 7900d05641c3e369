/** A program with a command for each thing that a call can do. `OPTIONS` holds those of `mcpCommand`. */
export const PROGRAM = `
import { spawn, spawnSync } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { arg, command, flag, given, lazy, main, run } from "@bunting/core";
import { jsonFile } from "@bunting/config-json";
import { mcpCommand } from "@bunting/mcp";
import { withPrompts } from "@bunting/prompt";

const read = (options) => command({ effect: "read", output: () => "for people", ...options });
const note = (text) => appendFileSync("notes", text + "\\n");

const commands = {
  echo: read({
    description: "Give the values back",
    parsing: { argFiles: true },
    flags: {
      text: flag.string(),
      force: flag.boolean(),
      limit: flag.int({ default: 3, max: 9, validate: (limit) => (limit === 7 ? "not seven" : undefined) }),
      loud: flag.boolean(),
      staging: flag.boolean(),
      agreed: flag.boolean(),
      password: flag.string({ secret: true, default: "hunter2-default" }),
      internal: flag.string({ hidden: true }),
      helper: flag.string({ trustedOnly: true }),
      setting: flag.string({ argv: false }),
    },
    constraints: [
      { exclusive: ["force", "loud"] },
      { if: "loud", implies: { limit: 9 } },
      { if: "staging", implies: { helper: "staging" } },
      { if: "agreed", implies: { yes: true } },
    ],
    args: { words: arg.string({ multiple: true, required: false }), rest: arg.string({ multiple: true, required: false, afterDashes: true }) },
    commands: { sub: command({ run: () => note("sub") }) },
    validate: ({ flags }) => (flags.text === "bad" ? "bad text" : undefined),
    middleware: [(input, next) => { input.context.steps.push("middleware"); return next(); }],
    run: async (input) => {
      const { flags, args, context, afterDashes, origins } = input;
      return { flags, args, context, afterDashes, origins, given: await given(input), argv: process.argv.slice(2) };
    },
  }),
  repo: lazy(async () => {
    console.log("loading repo");
    return command({ commands: { list: lazy(() => command({ run: () => ["a"], output: () => "" }), { effect: "read", description: "List them" }) } });
  }),
  untold: command({ run() {} }),
  unlisted: read({ hidden: true, run() {} }),
  items: read({
    flags: { count: flag.int({ default: 2 }), note: flag.boolean() },
    async *run({ flags }) {
      const item = {};
      try { for (item.n = 0; item.n < flags.count; item.n++) yield item; } finally { if (flags.note) note("closed"); }
    },
  }),
  print: command({
    effect: "write",
    flags: { times: flag.int({ default: 0 }) },
    run({ stdout, flags }) {
      console.log('{"jsonrpc":"2.0","id":2,"result":{}}');
      stdout.write("input: [" + readFileSync(0, "utf8") + "]\\n");
      spawnSync("echo", ["from a child"], { stdio: "inherit" });
      console.error("careful");
      stdout.write((flags.token ?? "x").repeat(flags.times));
      return "ignored";
    },
  }),
  fail: read({
    args: { how: arg.choice(["throw", "exit", "crash", "kill", "circle", "large"]) },
    run({ args: { how }, flags: { token } }) {
      console.error("using " + token);
      if (how === "throw") throw Object.assign(new Error("refused " + token), { code: "refused", exitCode: 7 });
      if (how === "exit") process.exit(3);
      if (how === "kill") process.kill(process.pid, "SIGKILL");
      if (how === "crash") return new Promise(() => setTimeout(() => { throw new Error("lost " + token); }));
      const result = { text: how === "large" ? "x".repeat(1e6) : "" };
      return how === "circle" ? Object.assign(result, { result }) : result;
    },
  }),
  wait: read({
    args: { file: arg.string() },
    flags: { stubborn: flag.boolean() },
    async run({ args, flags, signal }) {
      const { pid } = spawn("sleep", ["60"], { stdio: "ignore" });
      const stopped = new Promise((stop) => signal.addEventListener("abort", stop));
      writeFileSync(args.file, JSON.stringify([process.pid, pid]));
      while (flags.stubborn);
      await stopped;
    },
    after: ({ args }) => writeFileSync(args.file + ".after", ""),
  }),
  about: read({ run: () => ({ pid: process.pid, execPath: process.execPath, execArgv: process.execArgv, mark: process.env.BUNTING_MCP_CALL }) }),
  remove: command({
    effect: "destructive",
    args: { name: arg.string({ prompt: "Which?" }) },
    confirm: ({ args }) => (args.name === "tmp" ? undefined : "Remove " + args.name + "?"),
    run: ({ args }) => { note("removed " + args.name); return { removed: args.name }; },
    output: () => "",
  }),
  purge: command({
    effect: "destructive",
    async run(input) {
      note("purging");
      for (const name of ["one", "two"]) await run(input.command.root, ["remove", name], input);
    },
  }),
  mcp: mcpCommand(JSON.parse(process.env.OPTIONS ?? "{}")),
};

await main(withPrompts(command({
  name: "app",
  version: "1.2.3",
  envPrefix: "APP",
  flags: { token: flag.string({ secret: true }), region: flag.string(), port: flag.int(), tag: flag.string({ multiple: true }) },
  config: () => jsonFile("app.json", { optional: true }),
  before: () => ({ steps: ["before"] }),
  commands,
})));
`;
