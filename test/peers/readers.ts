import { command, run } from "@bunting/core";
import { cac } from "cac";
import { Command } from "commander";
import yargs from "yargs";

// A reader runs one program on a line. It gives the command's path as `at`, with the values of its flags and
// arguments, or `undefined` if the line is refused.

export type Values = Record<string, unknown>;
export type Reader = (words: string[], env?: Record<string, string>) => Promise<Values | undefined>;

const isTable = (value: unknown): value is Values => typeof value === "object" && !!value && !Array.isArray(value);

/** Leaves out what has no value, since a peer has `undefined` where Bunting has an empty list, map or group. */
function present(values: Values): Values {
  const isEmpty = (value: unknown) => value === undefined || (typeof value === "object" && !Object.keys(value).length);
  const entries = Object.entries(values).map(([key, value]) => [key, isTable(value) ? present(value) : value]);
  return Object.fromEntries(entries.filter(([key, value]) => !isEmpty(value) && !(key === "at" && value === "")));
}

/** The peers read the process's own environment. */
async function withEnv(env: Record<string, string> = {}, action: () => unknown): Promise<void> {
  Object.assign(process.env, env);
  try {
    await action();
  } finally {
    for (const name of Object.keys(env)) delete process.env[name];
  }
}

/** `declare` gets the action to give to each command, or is the options of a program with no subcommands. */
export function inBunting(declare): Reader {
  let seen: Values | undefined;
  const action = ({ command: { path }, flags, args }) => {
    seen = present({ at: path.join(" "), ...flags, ...args });
  };
  const root = command({
    name: "app",
    ...(typeof declare === "function" ? declare(action) : { run: action, ...declare }),
  });
  return async (words, env) => {
    seen = undefined;
    let stderr = "";
    const { exitCode, error } = await run(root, words, { env, stderr: { write: (text) => (stderr += text) } });
    const isClearRefusal = exitCode === 2 && stderr !== "";
    if (exitCode !== 0 && !isClearRefusal) throw error;
    return seen;
  };
}

export function inCommander(declare: (program: Command) => unknown): Reader {
  return async (words, env) => {
    let seen: Values | undefined;
    const program = new Command("app").exitOverride().configureOutput({ writeOut() {}, writeErr() {} });
    declare(program);
    const giveActions = (each: Command, path: string[]) => {
      for (const child of each.commands) giveActions(child, [...path, child.name()]);
      if (each.commands.length > 0 && each.registeredArguments.length === 0) return;
      each.action(() => {
        const args = each.registeredArguments.map((argument, at) => [argument.name(), each.processedArgs[at]]);
        seen = present({ at: path.join(" "), ...each.optsWithGlobals(), ...Object.fromEntries(args) });
      });
    };
    giveActions(program, []);
    await withEnv(env, () => program.parseAsync(words, { from: "user" })).catch((error) => {
      if (!error.code?.startsWith("commander.")) throw error;
    });
    return seen;
  };
}

class Refusal extends Error {}

/** `declare` gets `handler(path)`, which makes a command's handler. Without a command, the parse itself is the result. */
export function inYargs(declare: (parser, handler: (at?: string) => (argv) => void) => unknown): Reader {
  return async (words, env) => {
    let seen: Values | undefined;
    const handler =
      (at = "") =>
      ({ _, $0, "--": rest, ...values }) => {
        // What is left once the command's own words are gone stood after `--`.
        seen = present({ at, ...values, rest: _.slice(at ? at.split(" ").length : 0).map(String) });
      };
    const parser = yargs(words)
      .strict()
      .help(false)
      .version(false)
      .exitProcess(false)
      // These only tidy the result: one key for each flag, and the words after `--` as typed.
      .parserConfiguration({ "strip-aliased": true, "strip-dashed": true, "parse-positional-numbers": false })
      .fail((message) => {
        throw new Refusal(message);
      });
    declare(parser, handler);
    try {
      await withEnv(env, async () => {
        const argv = await parser.parseAsync();
        if (!seen) handler()(argv);
      });
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
    return seen;
  };
}

export function inCac(declare: (cli: ReturnType<typeof cac>) => unknown): Reader {
  return async (words) => {
    let seen: Values | undefined;
    const cli = cac("app");
    declare(cli);
    for (const each of cli.commands) {
      each.action((...given) => {
        const { "--": rest, ...options } = given.pop();
        const named = Object.entries(options).filter(([key]) => key.length > 1);
        const args = each.args.map(({ value }, at) => [value, given[at]]);
        seen = present({ at: each.name, ...Object.fromEntries([...named, ...args]), rest });
      });
    }
    try {
      cli.parse(["node", "app", ...words]);
    } catch (error) {
      // cac fails with a TypeError where one name is given both a value and a member.
      if (error.name !== "CACError" && !/^Cannot create property/.test(error.message)) throw error;
    }
    return seen;
  };
}
