import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { exec } from "./support/process.js";
import { project, repo } from "./support/project.js";
import { compile } from "./support/typescript.js";

// Each page is a small project. Its `ts` blocks are compiled, a block with a title is a file of that name, and its
// `console` blocks are run in order. In their output a line `...` stands for any lines.

const pagesIn = (dir: string) =>
  readdirSync(join(repo, dir))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(dir, name));
const readmes = readdirSync(join(repo, "packages")).map((name) => `packages/${name}/README.md`);
const pages = [...pagesIn("."), ...pagesIn("docs"), ...readmes.filter((page) => existsSync(join(repo, page)))];

const FENCE = /^(`{3,})(\w*)(?: title="([^"]+)")?\n([\s\S]*?)^\1$/gm;
const HOME = "/home/you";

function matcher(expected: string) {
  const line = (text: string) => (text === "..." ? "(?:.*\n)*?" : `${text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\n`);
  return new RegExp(`^${expected.split("\n").slice(0, -1).map(line).join("")}$`);
}

for (const page of pages) {
  const text = readFileSync(join(repo, page), "utf8");
  const blocks = [...text.matchAll(FENCE)].map(([, , language, title, body], index) => ({
    language,
    name: title ?? (language === "ts" ? `snippet-${index}.ts` : undefined),
    body,
  }));
  const files = blocks.filter(({ name }) => name);

  if (files.length > 0 || blocks.some(({ language }) => language === "console")) {
    test(`${page}: its snippets compile, and print what it shows`, async () => {
      expect(new Set(files.map(({ name }) => name)).size, "titles are unique").toBe(files.length);
      const dir = project(Object.fromEntries(files.map(({ name, body }) => [name, body])));
      if (files.some(({ name }) => name.endsWith(".ts")))
        expect(await compile(dir)).toMatchObject({ stdout: "", exitCode: 0 });
      for (const { body } of blocks.filter(({ language }) => language === "console")) {
        for (const step of body.split(/^\$ /m).slice(1)) {
          const [line] = step.split("\n");
          const expected = step.slice(line.length + 1);
          const { stdout } = await exec("bash", ["--norc", "-c", `exec 2>&1; ${line}`], {
            cwd: dir,
            env: { HOME: dir, npm_config_update_notifier: "false" },
          });
          const printed = stdout.replaceAll(dir, HOME);
          if (/^\.\.\.$/m.test(expected)) expect(printed, line).toMatch(matcher(expected));
          else expect(printed, line).toBe(expected);
        }
      }
    });
  }

  const prose = text.replace(FENCE, "").replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => path);
  if (links.length > 0) {
    test(`${page}: its links lead to files`, () => {
      expect(links.filter((path) => !existsSync(join(repo, dirname(page), path)))).toEqual([]);
    });
  }
}
