import { arg, command, flag, type HelpRenderer, lazy, type RootCommand } from "@bunting/core";
import { runCommand } from "@bunting/testing";

export const LONG_FLAG = "--keep-the-connection-open-until-every-upload-has-finished";

/** A program that declares everything that help can show. Each thing that must not be shown says CLASSIFIED. */
export function fixture() {
  const deploy = command({
    description: "Send a build to a region",
    longDescription: "Uploads the files, then switches traffic.\n\nThe old build stays for a day.",
    aliases: ["push"],
    category: "Releasing",
    deprecated: "use rollout",
    version: "7.7.7",
    authors: ["The Release Team"],
    copyright: "Copyright The Release Team",
    flags: {
      region: flag.choice(["north", "south"], { short: "r", required: true, description: "Where it goes" }),
      wait: flag.duration({ default: "90s", aliases: ["patience"], description: "How long to wait" }),
      legacy: flag.boolean({ deprecated: "it does nothing", description: "Old transport" }),
      tag: flag.string({ multiple: true, env: "BUILD_TAGS", category: "Labelling", description: "Add a `LABEL`" }),
      json: flag.boolean({ description: "Report as JSON" }),
      quiet: flag.boolean({ description: "Report nothing" }),
      title: flag.string({
        placeholder: "标题",
        description: "发布的标题，会显示在每一个区域的控制台上面，请写得简短一些。",
      }),
      cheer: flag.string({ placeholder: "🎉", description: "Celebrate 🚀 when it is done" }),
      keepTheConnectionOpenUntilEveryUploadHasFinished: flag.boolean({ env: false, description: "Stay connected" }),
      trace: flag.boolean({ hidden: true, env: "CLASSIFIED_TRACE", description: "CLASSIFIED flag" }),
    },
    args: {
      build: arg.path({ description: "The folder to send" }),
      notes: arg.string({ multiple: true, default: ["none"], description: "Release notes" }),
    },
    constraints: [{ exclusive: ["json", "quiet", "trace"] }],
    examples: [{ command: "ship deploy -r north out", description: "Send it north" }, "ship push -r south out"],
    helpSections: {
      before: [{ header: "Warning", body: "This changes production." }],
      after: [{ header: "Learn More", body: "Read the handbook." }],
    },
    run() {},
  });
  const migrate = command({ description: "Apply migrations", flags: { steps: flag.int({ default: 3 }) }, run() {} });
  return command({
    name: "ship",
    version: "1.2.3",
    description: "Ship builds",
    authors: ["The Ship Team", "The Harbour Team"],
    copyright: "Copyright The Ship Project",
    envPrefix: "SHIP",
    flags: {
      config: flag.path({ short: "c", description: "Config file" }),
      token: flag.string({ secret: true, default: "CLASSIFIED", category: "Access", description: "Key${default}" }),
      pin: flag.string({ argv: false, secret: true, default: "CLASSIFIED", description: "Unlocks the key" }),
    },
    commands: {
      deploy,
      db: lazy(async () => command({ commands: { migrate } }), { description: "Manage the database" }),
      classified: command({ hidden: true, description: "CLASSIFIED command", run() {} }),
    },
  });
}

/** What every renderer must show, by the words that ask for the help. */
export const FACTS: Record<string, string[]> = {
  "--help": [
    ...["Ship builds", "ship [flags] <command>", "deploy", "push", "Releasing", "Send a build to a region"],
    ...["use rollout", "Manage the database", "config", "SHIP_CONFIG", "Access", "Show the version", "1.2.3"],
    ...["The Ship Team", "The Harbour Team", "Copyright The Ship Project"],
  ],
  "deploy --help": [
    ...["Send a build to a region", "Uploads the files, then switches traffic.", "The old build stays for a day."],
    ...["ship deploy [flags] <build> [notes...]", "push", "use rollout", "The folder to send", "Release notes", "none"],
    ...["region", "Where it goes", "required", "north", "south", "SHIP_REGION", "patience", "90s", "it does nothing"],
    ...["Labelling", "Add a LABEL", "BUILD_TAGS", "标题", "请写得简短一些。", "🎉", "Celebrate 🚀", LONG_FLAG.slice(2)],
    ...["Config file", "SHIP_CONFIG", "Access", "SHIP_TOKEN", "SHIP_PIN", "Unlocks the key", "Show help"],
    ...["Send it north", "ship deploy -r north out", "ship push -r south out", "This changes production."],
    ...["Read the handbook.", "7.7.7", "The Release Team", "Copyright The Release Team"],
  ],
};

/** Text that one format or another would read as markup. */
export const AWKWARD = [
  "<src> a|b * {x} **bold** _it_ `code` ~~gone~~ [a](b) &amp; $x$ #1",
  ".SH starts with a dot",
  "'starts with a quote",
  'a\\|b \\fBnot bold\\fR \\" no comment ^ ~ C:\\dir\\',
  "# no heading",
  "- no list",
  "1. no list",
  "> no quote",
  "===",
  "```",
  "see https://example.com/a_b_?c=*d*&e=f, www.example.com/_x_ or <me@example.com>",
];

/** A program with the same text in each place where an author can write. */
export const saying = (text: string) =>
  command({
    name: "app",
    description: text,
    longDescription: `First\n${text}\n\n${text}`,
    copyright: text,
    authors: [text],
    flags: { it: flag.string({ description: text, default: text, deprecated: text, category: text }) },
    examples: [{ command: text, description: text }],
    helpSections: { after: [{ header: text, body: text }] },
    commands: { sub: command({ description: text, run() {} }) },
  });

export async function helpOf(
  root: RootCommand,
  help: HelpRenderer,
  line = "--help",
  options: Parameters<typeof runCommand>[2] = {},
) {
  const { stdout, stderr, exitCode } = await runCommand(root, line.split(" "), { help, ...options });
  if (exitCode !== 0 || stderr) throw new Error(stderr);
  return stdout;
}
