import { join } from "node:path";
import { project } from "../support/project.js";

/** Candidates that a shell would mangle or run if they were not quoted. Each has a start of its own. */
export const AWKWARD = [
  "New York",
  "don't",
  'say "hi"',
  "a$(touch ran)",
  "b`touch ran`",
  "c;d&e|f>g",
  "star*?[x]{a,b}",
  "e\\f",
  "wow!x #y",
  "host:8080",
  "key=value",
  "über café",
  "100%0A",
  "quote'",
];

const SOURCE = `
import { writeFileSync } from "node:fs";
import { completionCommand } from "@bunting/completion";
import { bash } from "@bunting/completion-bash";
import { fish } from "@bunting/completion-fish";
import { nushell } from "@bunting/completion-nushell";
import { powershell } from "@bunting/completion-powershell";
import { zsh } from "@bunting/completion-zsh";
import { arg, command, flag, main } from "@bunting/core";

const ran = () => {
  writeFileSync("ran", "");
  throw new Error("a hook or an action ran");
};
const notePid = (name) => writeFileSync(name + ".pid", String(process.pid));
const offer = (complete) => flag.string({ complete });

await main(command({
  name: "app",
  flags: {
    token: flag.string({ required: true }),
    format: flag.choice(["json", "yaml"], { short: "f", description: "Output format" }),
    name: flag.string({ description: "" }),
    city: offer(() => ${JSON.stringify([...AWKWARD, "Paris"])}),
    release: offer(() => ["v9", "v10", "alpha"]),
    channel: offer(() => ["stable", "beta", "nightly"].map((value) => ({ value, description: "Is " + value.length }))),
    echo: offer(({ flags }) => ["got " + flags.name]),
    scope: offer(() => ["team/"]),
    tags: flag.string({ multiple: true, separator: ",", complete: () => ["red", "green"] }),
    file: flag.path(),
    config: flag.path({ extensions: ["json", "tar.gz"] }),
    dir: flag.path({ directoriesOnly: true }),
  },
  config: ran,
  before: ran,
  run: ran,
  commands: {
    serve: command({ description: "Don't stop: $(touch ran) \`touch ran\` [a] b\\\\c", run: ran }),
    remove: command({
      aliases: ["rm"],
      description: "Remove a thing",
      flags: { force: flag.boolean() },
      args: { thing: arg.choice(["apple", "pear"]) },
      complete: () => ["--better"],
      run: ran,
    }),
    "db:migrate": command({ run: ran }),
    faulty: command({
      flags: {
        throws: offer(() => { throw new Error("no database"); }),
        prints: offer(() => {
          console.log("logged");
          console.error("complained");
          process.stdout.write("word\\tunfinished");
          return ["clean"];
        }),
        lingers: offer(() => { notePid("lingers"); setInterval(() => {}, 1000); return ["prompt"]; }),
        waits: offer(() => new Promise(() => setInterval(() => {}, 1000))),
        spins: offer(() => { notePid("spins"); for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); }),
      },
      run: ran,
    }),
    completion: completionCommand({ shells: [bash, zsh, fish, powershell, nushell] }),
  },
}));
`;

/** A program whose hooks and actions leave a file called `ran`, and a folder to press Tab in. */
export function sampleApp(source = SOURCE) {
  const dir = project({
    "app.js": source,
    "work/notes.txt": "",
    "work/[id].txt": "",
    "work/data.json": "{}",
    "work/data.txt": "",
    "work/pack.tar.gz": "",
    "work/my file.txt": "",
    "work/source/inner.json": "{}",
    "work/source.txt": "",
    "work/two words/it's.txt": "",
  });
  return { script: join(dir, "app.js"), cwd: join(dir, "work") };
}
