import { arg, command, flag } from "@bunting/core";

const HELLO = { en: "Hello", es: "Hola", ja: "こんにちは" };

export const greet = command({
  name: "greet",
  version: "1.0.0",
  description: "Greet people",
  envPrefix: "GREET",
  flags: {
    lang: flag.choice(["en", "es", "ja"], { short: "l", default: "en", description: "Language to greet in" }),
    times: flag.int({ short: "n", default: 1, min: 1, max: 100, description: "How often to greet each" }),
  },
  args: { names: arg.string({ multiple: true, default: ["world"], description: "Who to greet" }) },
  run({ flags, args, stdout }) {
    for (const name of args.names) stdout.write(`${HELLO[flags.lang]}, ${name}!\n`.repeat(flags.times));
  },
});
