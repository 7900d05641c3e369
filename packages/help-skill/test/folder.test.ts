import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withBatteries } from "@bunting/cli";
import { command, flag } from "@bunting/core";
import { docsCommand } from "@bunting/help-docs";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { markdown, nodes, readSkill } from "./read.js";

const table = (count: number, prefix: string, make: (index: number) => unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, make(index)]));

/** A program with so many branches, leaves in each, and flags at the top. Each leaf has a flag of its own. */
function program(branches: number, leaves: number, flags = 0) {
  const leaf = (name: string) => command({ description: "Do one thing well", flags: { [name]: flag.int() }, run() {} });
  return withBatteries(
    command({
      name: "app",
      flags: table(flags, "top", () => flag.int()),
      commands: table(branches, "b", (b) => command({ commands: table(leaves, "l", (l) => leaf(`own-${b}-${l}`)) })),
    }),
  );
}
const docs = (root, cwd: string, line: string) =>
  runCommand(root, `docs --format skill ${line}`.trim().split(" "), { cwd });
const filesIn = (dir: string) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".md"))
      .map((name) => [name, readFileSync(join(dir, name), "utf8")]),
  );

test("a small program is one file, and --check catches drift", async () => {
  const cwd = folder();
  expect(await docs(program(1, 1), cwd, "--out skills/app")).toMatchObject({ stdout: "1 page written\n", stderr: "" });
  expect(filesIn(join(cwd, "skills/app"))).toEqual({ "SKILL.md": (await docs(program(1, 1), cwd, "")).stdout });
  expect((await docs(program(1, 1), cwd, "--out skills/app --check")).exitCode).toBe(0);
  const drifted = await docs(program(1, 2), cwd, "--out skills/app --check");
  expect(drifted).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("SKILL.md differs") });
});

test.each([
  [8, 8, 0],
  [10, 50, 0],
  [500, 1, 0],
  [2, 2, 600],
])(
  "%i branches of %i, with %i flags: it stays short, and its links reach everything",
  async (branches, leaves, flags) => {
    const [cwd, root] = [folder(), program(branches, leaves, flags)];
    await docs(root, cwd, "--out app");
    const files = filesIn(join(cwd, "app"));
    const links = (body) => nodes(body).flatMap(({ type, url }) => (type === "link" ? [url] : []));
    const near = links(readSkill(files["SKILL.md"]).body);
    const far = near.flatMap((name) => links(markdown(files[name])).map((url) => `references/${url}`));
    expect(new Set(["SKILL.md", ...near, ...far])).toEqual(new Set(Object.keys(files)));
    expect(files[`references/app-b${branches - 1}.md`]).toContain(`--own-${branches - 1}-${leaves - 1} int`);
    expect(
      new Set(
        Object.values(files)
          .join("")
          .match(/--(own-|top)[\d-]+ int/g),
      ).size,
    ).toBe(branches * leaves + flags);
    expect(links(readSkill((await docs(root, cwd, "")).stdout).body)).toEqual([]);
  },
);

test("branches whose names are alike get a file each", async () => {
  const cwd = folder();
  await docs(program(8, 8).withCommands({ B0: command({ run() {} }), 库: command({ run() {} }) }), cwd, "--out app");
  const files = filesIn(join(cwd, "app/references"));
  const titles = ["app-b0.md", "app-b0-2.md", "app-command.md"].map((name) => files[name]?.split("\n")[0]);
  expect(titles).toEqual(["# app b0", "# app B0", "# app 库"]);
});

test("a reference that is no longer needed is reported and kept, and an author's own is left in peace", async () => {
  const cwd = folder({ "app/references/notes.md": "mine" });
  await docs(program(9, 8), cwd, "--out app");
  const { stderr } = await docs(program(8, 8), cwd, "--out app");
  expect(stderr).toBe("warning: app/references/app-b8.md is the page of no command, and was left alone\n");
});

test.each(["--out skills", "--file skills/SKILL.md"])(
  "%s says that the folder must have the skill's name",
  async (line) => {
    const { stderr } = await docs(program(1, 1), folder(), line);
    expect(stderr).toBe('warning: this format needs a folder called "app", and this one is "skills"\n');
  },
);

test("a renderer's files cannot leave their folder", async () => {
  const cwd = folder();
  const renderer = Object.assign(() => "", { files: () => ({ "a.md": "a", "../b.md": "b" }) });
  const root = command({ name: "app", commands: { docs: docsCommand({ renderer }) } });
  const { stderr } = await runCommand(root, ["docs", "--out", "app"], { cwd });
  expect(stderr).toContain('must be a path within its folder, but one is "../b.md"');
  expect(readdirSync(cwd)).toEqual([]);
});
