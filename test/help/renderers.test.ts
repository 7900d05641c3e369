import { stripVTControlCharacters } from "node:util";
import { command, defaultHelp, flag } from "@bunting/core";
import { displayWidth } from "@bunting/help";
import { compactHelp } from "@bunting/help-compact";
import { docsCommand } from "@bunting/help-docs";
import { jsonHelp } from "@bunting/help-json";
import { manHelp } from "@bunting/help-man";
import { markdownHelp } from "@bunting/help-markdown";
import { templateHelp } from "@bunting/help-template";
import { treeHelp } from "@bunting/help-tree";
import { describe, expect, test } from "vitest";
import { node } from "../support/process.js";
import { project } from "../support/project.js";
import { FACTS, fixture, helpOf, LONG_FLAG, saying } from "./fixture.js";

const TEXT = { defaultHelp, compactHelp, treeHelp, manHelp };
const ALL = { ...TEXT, jsonHelp, markdownHelp, templateHelp: () => templateHelp("<%= JSON.stringify(it) %>") };

describe.each(Object.entries(ALL))("%s", (name, make) => {
  const wide = () => make({ width: 200 });
  const missing = (page: string, facts: string[]) =>
    facts.filter((fact) => !page.replace(/\\(?=\W)/g, "").includes(fact));

  test.each(Object.entries(FACTS))("shows all that is declared for %s, and nothing hidden", async (line, facts) => {
    const page = await helpOf(fixture(), wide(), line, { env: { SHIP_TOKEN: "CLASSIFIED" } });
    expect(missing(page, facts)).toEqual([]);
    expect(page).not.toMatch(/classified|trace|undefined/i);
  });

  test("documents the whole tree", async () => {
    const page = await helpOf(fixture().withCommands({ docs: docsCommand({ renderer: wide() }) }), wide(), "docs");
    expect(missing(page, [...FACTS["--help"], "Where it goes", "Apply migrations", "SHIP_STEPS"])).toEqual([]);
    expect(page).not.toMatch(/classified|trace|undefined/i);
  });

  test("lets no control character through", async () => {
    const page = await helpOf(saying("a\x1b[2J\x07\x9b\u202eb"), wide());
    expect([..."\x1b\x07\x9b\u202e"].filter((control) => page.includes(control))).toEqual([]);
    expect(page).toContain("2J");
  });

  test("can be set for one command of a real program", async () => {
    const from = name === "defaultHelp" ? "core" : `help-${name.replace("Help", "")}`;
    const source = `import { command, main } from "@bunting/core";
      import { ${name} as renderer } from "@bunting/${from}";
      const help = renderer(${name === "templateHelp" ? '"<%= it.description %>"' : ""});
      await main(command({ name: "app", commands: { one: command({ description: "The only one", help }) } }));`;
    const ended = await node(["app.js", "one", "--help"], { cwd: project({ "app.js": source }) });
    expect(ended).toMatchObject({ exitCode: 0, stderr: "", stdout: expect.stringContaining("The only one") });
  });

  /** How often help reads the table of a tree's commands and their definitions. */
  async function reads(size: number, line: string) {
    let count = 0;
    const counted = <T extends object>(target: T) =>
      new Proxy(target, {
        get: (_, key) => ++count && target[key],
        getOwnPropertyDescriptor: (_, key) => (++count && Reflect.getOwnPropertyDescriptor(target, key)) || undefined,
      });
    const entries = Array.from({ length: size }, (_, n) => [`c${n}`, command(counted({ flags: { a: flag.int() } }))]);
    const commands = counted({ ...Object.fromEntries(entries), docs: docsCommand({ renderer: wide() }) });
    const { length } = await helpOf(command({ name: "app", commands }), wide(), line);
    return { count, length };
  }

  test("does the same work for one command among 1,000 as among 10", async () => {
    expect(await reads(1000, "c7 --help")).toEqual(await reads(10, "c7 --help"));
  });

  test("the docs grow linearly", async () => {
    const [small, large] = [await reads(100, "docs"), await reads(1000, "docs")];
    expect(large.count).toBeLessThan(small.count * 11);
    expect(large.length).toBeLessThan(small.length * 11);
  });
});

describe.each(Object.entries(TEXT))("%s in a terminal", (_name, make) => {
  test.each([40, 60, 80, 200])("fits %i columns, but for a flag that is wider", async (width) => {
    for (const line of Object.keys(FACTS)) {
      const lines = (await helpOf(fixture(), make({ width }), line)).split("\n");
      const tooWide = lines.filter((each) => displayWidth(each) > width && !each.endsWith(LONG_FLAG));
      expect([...tooWide, ...lines.filter((each) => each.endsWith(" "))]).toEqual([]);
    }
  });

  test("Chinese text and emoji do not move the columns", async () => {
    const lines = (await helpOf(fixture(), make({ width: 100 }), "deploy -h")).split("\n");
    const startOf = (words: string) => displayWidth(lines.find((line) => line.includes(words))?.split(words)[0] ?? "");
    expect(startOf("Report as JSON")).toBeGreaterThan(0);
    expect([startOf("发布的"), startOf("Celebrate")]).toEqual([startOf("Report as JSON"), startOf("Report as JSON")]);
  });

  test("colour changes nothing else", async () => {
    const colored = await helpOf(fixture(), make({ color: true, width: 50 }), "deploy -h");
    expect(colored).toContain("\x1b[36m");
    expect(stripVTControlCharacters(colored)).toBe(await helpOf(fixture(), make({ width: 50 }), "deploy -h"));
  });
});

test.each(Object.entries({ ...TEXT, markdownHelp }))("%s sorts when asked", async (_name, make) => {
  const flags = { zulu: flag.boolean(), alpha: flag.boolean() };
  const root = command({ name: "app", flags, commands: { yankee: command({}), Bravo: command({}) } });
  const order = async (sorted: boolean) => {
    const page = await helpOf(root, make({ sorted }));
    return [/zulu|alpha/.exec(page)?.[0], /yankee|Bravo/.exec(page)?.[0]];
  };
  expect(await order(false)).toEqual(["zulu", "yankee"]);
  expect(await order(true)).toEqual(["alpha", "Bravo"]);
});
