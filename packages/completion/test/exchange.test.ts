import { arg, command, flag } from "@bunting/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { call, completion, exchange } from "./ask.js";

const app = command({
  flags: {
    format: flag.choice(["json", "yaml"], { short: "f" }),
    config: flag.path({ extensions: ["json", "yaml"], multiple: true, separator: "," }),
    say: flag.string(),
    echo: flag.string({ complete: ({ flags, partial }) => [{ value: `${partial}=`, description: `${flags.say}` }] }),
    show: flag.string({ complete: ({ flags }) => [JSON.stringify(flags.say)] }),
  },
  args: { dir: arg.path({ directoriesOnly: true }) },
  commands: { serve: command({ description: "Start\tthe \x1b server\nSecond line" }), send: command({}) },
});

// Scripts that users have installed depend on every byte of these. Add cases, and never change one.
test.each([
  [":se", "word\tserve\tStart the   server\nword\tsend\nfolders\n"],
  [":--format=j", "prefix\t--format=\nword\tjson\n"],
  [":--format\n:", "word\tjson\nword\tyaml\n"],
  [":--config\n:", "files\tjson\tyaml\n"],
  [":--say\n:hi\n:--echo\n:k", "part\tk=\thi\n"],
  [":--say\n:\n:--show\n:", 'word\t""\n'],
  [":--say\n::a%0Ab%250A%20\n:--show\n:", 'word\t":a\\nb%0A%20"\n'],
  [":--say\n:", ""],
])("version 1 answers %j", async (request, body) => {
  const stdout = `\nbunting-completion\t1\n${body}end\n`;
  expect(await exchange(app, request)).toEqual({ exitCode: 0, stdout, stderr: "" });
});

test.each([
  [":--format=J", "others", "prefix\t--format=\nother-word\tjson\nother-word\tyaml\n"],
  [":--format\n:y", "later others", "word\tyaml\nother-word\tjson\n"],
  [":--format\n:y", "later", "word\tyaml\n"],
  [":se", "sorted", "word\tsend\nword\tserve\tStart the   server\nfolders\n"],
])("version 1 answers %j for a script that wants %j", async (request, wants, body) => {
  expect((await exchange(app, request, { BUNTING_WANTS: wants })).stdout).toBe(`\nbunting-completion\t1\n${body}end\n`);
});

test("another version is refused", async () => {
  const ended = await call(app.withCommands({ completion }), ["completion", "__complete", "--exchange=2"]);
  expect(ended).toMatchObject({ exitCode: 2, stdout: "" });
});

test("any bytes get a well-formed answer", async () => {
  const bytes = fc.uint8Array({ maxLength: 12 }).map((array) => Buffer.from(array).toString());
  const known = ["\n:", "\n", "%", "%0A", "--", "-f", "=", ",", "serve", "help", "__proto__", "--config=", "--echo="];
  const piece = fc.oneof(bytes, fc.string({ unit: "binary" }), fc.constantFrom(...known, ":--say\n:", "\n:--echo\n:"));
  const wellFormed = /^\nbunting-completion\t1\n((prefix|word|part|files|folders)(\t\P{Cc}+)*\n)*end\n$/u;
  await fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      const ended = await exchange(app, pieces.join(""), { BUNTING_DEBUG: "1" });
      expect(ended).toEqual({ exitCode: 0, stdout: expect.stringMatching(wellFormed), stderr: "" });
    }),
    { seed: 1, numRuns: 1000 },
  );
});
