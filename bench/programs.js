// The same program in each framework, as source text: some commands of ten flags each.
// Each calls `done(name, port, verbose)` from the action that runs.

const FLAGS = [
  { name: "port", type: "number", short: "p", fallback: 8080 },
  { name: "host", type: "string", fallback: "localhost" },
  { name: "verbose", type: "boolean", short: "d" },
  { name: "output", type: "string", short: "o" },
  { name: "retries", type: "number", fallback: 3 },
  { name: "force", type: "boolean", short: "f" },
  { name: "region", type: "string" },
  { name: "limit", type: "number" },
  { name: "quiet", type: "boolean", short: "q" },
  { name: "label", type: "string" },
];

/** The command line of a plain run, and what its action must report. */
export const WORDS = ["cmd7", "--port", "3000", "--host", "example.com", "-d"];
export const RESULT = ["cmd7", 3000, true];

const text = JSON.stringify;
const list = (write, flags = FLAGS) => flags.map(write).join(", ");
/** An object literal of source texts, less those that are `undefined`. */
const literal = (members) =>
  `{ ${list(
    ([key, value]) => `${key}: ${value}`,
    Object.entries(members).filter(([, value]) => value !== undefined),
  )} }`;
const byFlag = (write) => `{ ${list((flag) => `${flag.name}: ${write(flag)}`)} }`;
const about = ({ name }) => text(`The ${name}`);
const spelled = ({ name, type, short }) =>
  text(`${short ? `-${short}, ` : ""}--${name}${type === "boolean" ? "" : " <value>"}`);
const options = (write) =>
  FLAGS.map((flag) => `.option(${[spelled(flag), about(flag), ...write(flag)].filter(Boolean).join(", ")})`).join("");
const action = (name, values) => `done(${name}, ${values}.port, ${values}.verbose)`;

function buntingCommand(name) {
  const flags = byFlag((flag) => {
    const given = literal({ description: about(flag), short: text(flag.short), default: text(flag.fallback) });
    return `flag.${flag.type === "number" ? "int" : flag.type}(${given})`;
  });
  return `command({ description: "Run it", flags: ${flags}, run: ({ flags }) => ${action(name, "flags")} })`;
}

const bunting = (from, wrap = "") => ({
  head: `const { command, flag, main, ${wrap} } = await import("${from}");`,
  add: (name) => `commands[${name}] = ${buntingCommand(name)};`,
  tail: `await main(${wrap}(command({ name: "app", commands })));`,
});

/** For each framework: its first lines, the line that adds a command, and its last lines. */
const FRAMEWORKS = {
  bunting: bunting("@bunting/core"),
  limit: bunting("limit"),
  batteries: bunting("@bunting/cli", "withBatteries"),
  prompts: {
    ...bunting("@bunting/cli"),
    head: `const { command, flag, main, withBatteries } = await import("@bunting/cli");
      const { withPrompts } = await import("@bunting/cli/prompt");`,
    tail: 'await main(withPrompts(withBatteries(command({ name: "app", commands }))));',
  },
  typical: {
    ...bunting("@bunting/core"),
    tail: `await main(command({ name: "app", envPrefix: "APP", flags: { wait: flag.duration({ default: "1s" }) },
      before: ({ flags }) => ({ wait: flags.wait }), after() {}, commands }));`,
  },
  lazy: {
    ...bunting("@bunting/core"),
    head: 'const { command, lazy, main } = await import("@bunting/core");',
    add: (name) => `commands[${name}] = lazy(() => import("./" + ${name} + ".js"), { description: "Run it" });`,
  },
  cac: {
    head: 'const cli = (await import("cac")).cac("app");',
    add(name) {
      const flags = options(({ fallback }) => [fallback && literal({ default: text(fallback) })]);
      return `cli.command(${name}, "Run it")${flags}.action((values) => ${action(name, "values")});`;
    },
    tail: "cli.help().parse();",
  },
  citty: {
    head: 'const { defineCommand, runMain } = await import("citty");',
    add(name) {
      const args = byFlag((flag) =>
        literal({
          type: text(flag.type === "boolean" ? "boolean" : "string"),
          description: about(flag),
          alias: text(flag.short),
          default: text(flag.fallback?.toString()),
        }),
      );
      const run = `({ args }) => done(${name}, Number(args.port), args.verbose)`;
      return `commands[${name}] = defineCommand({ meta: { name: ${name}, description: "Run it" }, args: ${args}, run: ${run} });`;
    },
    tail: 'await runMain(defineCommand({ meta: { name: "app" }, subCommands: commands }));',
  },
  gunshi: {
    head: 'const { cli, define } = await import("gunshi");',
    add(name) {
      const args = byFlag((flag) =>
        literal({
          type: text(flag.type),
          description: about(flag),
          short: text(flag.short),
          default: text(flag.fallback),
        }),
      );
      const run = `({ values }) => ${action(name, "values")}`;
      return `commands[${name}] = define({ name: ${name}, description: "Run it", args: ${args}, run: ${run} });`;
    },
    tail: 'await cli(process.argv.slice(2), define({ name: "app", run() {} }), { name: "app", subCommands: commands });',
  },
  stricli: {
    head: 'const { buildApplication, buildCommand, buildRouteMap, numberParser, run } = await import("@stricli/core");',
    add(name) {
      const aliases = list(
        (flag) => `${flag.short}: "${flag.name}"`,
        FLAGS.filter(({ short }) => short),
      );
      const flags = byFlag((flag) =>
        literal({
          kind: text(flag.type === "boolean" ? "boolean" : "parsed"),
          parse: { number: "numberParser", string: "String" }[flag.type],
          brief: about(flag),
          default: text(flag.fallback?.toString()),
          optional: flag.fallback ? undefined : true,
        }),
      );
      const rest = `parameters: { aliases: { ${aliases} }, flags: ${flags} }, func: (flags) => ${action(name, "flags")}`;
      return `commands[${name}] = buildCommand({ docs: { brief: "Run it" }, ${rest} });`;
    },
    tail: `const routes = buildRouteMap({ routes: commands, docs: { brief: "app" } });
      await run(buildApplication(routes, { name: "app" }), process.argv.slice(2), { process });`,
  },
  commander: {
    head: 'const cli = new (await import("commander")).Command("app");',
    add(name) {
      const flags = options(({ type, fallback }) => [type === "number" && "Number", text(fallback)]);
      return `cli.command(${name}).description("Run it")${flags}.action((values) => ${action(name, "values")});`;
    },
    tail: "cli.parse();",
  },
  yargs: {
    head: 'const cli = (await import("yargs")).default(process.argv.slice(2)).scriptName("app");',
    add(name) {
      const flags = byFlag((flag) =>
        literal({
          type: text(flag.type),
          describe: about(flag),
          alias: text(flag.short),
          default: text(flag.fallback),
        }),
      );
      return `cli.command(${name}, "Run it", ${flags}, (values) => ${action(name, "values")});`;
    },
    tail: "cli.strict().parse();",
  },
};

/** A program whose commands are made in a loop, or are each written out. */
export function program(framework, count, writtenOut) {
  const { head, add, tail } = FRAMEWORKS[framework];
  const body = writtenOut
    ? Array.from({ length: count }, (_, index) => add(`"cmd${index}"`))
    : [`for (let index = 0; index < ${count}; index++) { const name = "cmd" + index; ${add("name")} }`];
  return [head, "const commands = {};", ...body, tail].join("\n");
}

/** The file of the lazy command that runs. */
export const lazyCommand = `import { command, flag } from "@bunting/core";\nexport default ${buntingCommand('"cmd7"')};`;

export const PEERS = ["cac", "citty", "gunshi", "stricli", "commander", "yargs"];

/** The least that any framework can cost: its builders return their argument, and it parses nothing. */
export const LIMIT_PACKAGE = `
  const same = (value) => value;
  export const command = same, flag = { int: same, string: same, boolean: same };
  export const main = (root) => root.commands.cmd7.run({ flags: { port: 3000, verbose: true } });`;
