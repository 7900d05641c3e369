#!/usr/bin/env node
import { arg, command, ExitError, flag, main } from "@bunting/core";
import manifest from "../package.json" with { type: "json" };

/** An install from git holds every package but no bundler, so that only those who build pay for one. */
async function needBundler(): Promise<void> {
  try {
    await import("rolldown");
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw cause;
    const install = `npm install --save-dev "rolldown@${manifest.dependencies.rolldown}"`;
    throw new ExitError(`building needs the bundler rolldown, which is not installed; add it with: ${install}`, 1);
  }
}

const build = command({
  description: "Bundle a program so that it starts fast and needs no node_modules",
  examples: [
    { command: "bunting build src/main.ts --out dist", description: 'Write dist/main.js, the file for "bin"' },
    { command: "bunting build src/main.ts --external sharp", description: "Leave a native package to be installed" },
  ],
  flags: {
    out: flag.path({ short: "o", default: "dist", directoriesOnly: true, description: "Write into the folder `DIR`" }),
    external: flag.string({
      multiple: true,
      separator: ",",
      description: "Load the package or ./file `NAME` at run time, and do not bundle it",
    }),
  },
  args: { entry: arg.path({ exists: "file", description: "The program's first file, in TypeScript or JavaScript" }) },
  async run({ flags, args, cwd, stdout, stderr }) {
    await needBundler();
    const { buildProgram } = await import("./build.js");
    await buildProgram({ entry: args.entry, out: flags.out, external: flags.external, cwd }, { stdout, stderr });
  },
});

await main(
  command({
    name: "bunting",
    version: manifest.version,
    description: "Tools for Bunting programs",
    commands: { build },
  }),
);
