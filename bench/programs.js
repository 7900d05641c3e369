// The same program in each framework, as source text: some commands of ten flags each, written out as an author would.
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
const names = (count) => Array.from({ length: count }, (_, index) => `cmd${index}`);
const each = (list, write, joint = ",\n") => list.map(write).join(joint);
const members = (object) =>
  each(
    Object.entries(object).filter(([, value]) => value !== undefined),
    ([key, value]) => `${key}: ${value}`,
    ", ",
  );
const about = ({ name }) => text(`The ${name}`);
const spelled = ({ name, type, short }) =>
  text(`${short ? `-${short}, ` : ""}--${name}${type === "boolean" ? "" : " <value>"}`);

function buntingCommand(name) {
  const declare = (flag) =>
    `${flag.name}: flag.${flag.type === "number" ? "int" : flag.type}({ ${members({ description: about(flag), short: text(flag.short), default: text(flag.fallback) })} })`;
  return `command({ description: "Run ${name}", flags: { ${each(FLAGS, declare)} }, run: ({ flags }) => done("${name}", flags.port, flags.verbose) })`;
}

const bunting = (from, count, wrap = "") => `
  const { command, flag, main${wrap && `, ${wrap}`} } = await import("${from}");
  await main(${wrap}(command({ name: "app", commands: { ${each(names(count), (name) => `${name}: ${buntingCommand(name)}`)} } })));`;

/** The file of the lazy command that runs. */
export const lazyCommand = `import { command, flag } from "@bunting/core";\nexport default ${buntingCommand("cmd7")};`;

export const PROGRAMS = {
  bunting: (count) => bunting("@bunting/core", count),
  limit: (count) => bunting("limit", count),
  batteries: (count) => bunting("@bunting/cli", count, "withBatteries"),
  lazy: (count) => `
    const { command, lazy, main } = await import("@bunting/core");
    await main(command({ name: "app", commands: {
      ${each(names(count), (name) => `${name}: lazy(() => import("./${name}.js"), { description: "Run ${name}" })`)}
    } }));`,

  cac: (count) => `
    const { cac } = await import("cac");
    const cli = cac("app");
    ${each(names(count), (name) => `cli.command("${name}", "Run ${name}")${each(FLAGS, (flag) => `.option(${spelled(flag)}, ${about(flag)}${flag.fallback ? `, { default: ${text(flag.fallback)} }` : ""})`, "")}.action((options) => done("${name}", options.port, options.verbose));`, "\n")}
    cli.help();
    cli.parse();`,

  citty: (count) => `
    const { defineCommand, runMain } = await import("citty");
    await runMain(defineCommand({ meta: { name: "app" }, subCommands: {
      ${each(names(count), (name) => `${name}: defineCommand({ meta: { name: "${name}", description: "Run ${name}" }, args: { ${each(FLAGS, (flag) => `${flag.name}: { ${members({ type: text(flag.type === "boolean" ? "boolean" : "string"), description: about(flag), alias: text(flag.short), default: text(flag.fallback?.toString()) })} }`)} }, run: ({ args }) => done("${name}", Number(args.port), args.verbose) })`)}
    } }));`,

  gunshi: (count) => `
    const { cli, define } = await import("gunshi");
    await cli(process.argv.slice(2), define({ name: "app", run() {} }), { name: "app", subCommands: {
      ${each(names(count), (name) => `${name}: define({ name: "${name}", description: "Run ${name}", args: { ${each(FLAGS, (flag) => `${flag.name}: { ${members({ type: text(flag.type), description: about(flag), short: text(flag.short), default: text(flag.fallback) })} }`)} }, run: ({ values }) => done("${name}", values.port, values.verbose) })`)}
    } });`,

  stricli: (count) => `
    const { buildApplication, buildCommand, buildRouteMap, numberParser, run } = await import("@stricli/core");
    const routes = {
      ${each(
        names(count),
        (name) =>
          `${name}: buildCommand({ docs: { brief: "Run ${name}" }, parameters: { aliases: { ${each(
            FLAGS.filter(({ short }) => short),
            (flag) => `${flag.short}: "${flag.name}"`,
            ", ",
          )} }, flags: { ${each(FLAGS, (flag) => `${flag.name}: { ${members({ kind: text(flag.type === "boolean" ? "boolean" : "parsed"), parse: { number: "numberParser", string: "String" }[flag.type], brief: about(flag), default: text(flag.fallback?.toString()), optional: flag.fallback ? undefined : true })} }`)} } }, func: (flags) => done("${name}", flags.port, flags.verbose) })`,
      )}
    };
    await run(buildApplication(buildRouteMap({ routes, docs: { brief: "app" } }), { name: "app" }), process.argv.slice(2), { process });`,

  commander: (count) => `
    const { Command } = await import("commander");
    const program = new Command("app");
    ${each(names(count), (name) => `program.command("${name}").description("Run ${name}")${each(FLAGS, (flag) => `.option(${[spelled(flag), about(flag), flag.type === "number" && "Number", text(flag.fallback)].filter(Boolean).join(", ")})`, "")}.action((options) => done("${name}", options.port, options.verbose));`, "\n")}
    program.parse();`,

  yargs: (count) => `
    const { default: yargs } = await import("yargs");
    const cli = yargs(process.argv.slice(2)).scriptName("app");
    ${each(names(count), (name) => `cli.command("${name}", "Run ${name}", { ${each(FLAGS, (flag) => `${flag.name}: { ${members({ type: text(flag.type), describe: about(flag), alias: text(flag.short), default: text(flag.fallback) })} }`)} }, (argv) => done("${name}", argv.port, argv.verbose));`, "\n")}
    cli.strict().parse();`,
};

export const PEERS = ["cac", "citty", "gunshi", "stricli", "commander", "yargs"];

/** The least that any framework can cost: its builders return their argument, and it parses nothing. */
export const LIMIT_PACKAGE = `
  const same = (value) => value;
  export const command = same, flag = { int: same, string: same, boolean: same };
  export const main = (root) => root.commands.cmd7.run({ flags: { port: 3000, verbose: true } });`;
