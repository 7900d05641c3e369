import { command, helpData } from "@bunting/core";
import { docsCommand } from "@bunting/help-docs";
import { manHelp } from "@bunting/help-man";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AWKWARD, FACTS, fixture, helpOf, saying } from "../../../test/help/fixture.js";
import { exec, testWith } from "../../../test/support/process.js";

const roff = (options = {}) => manHelp({ format: "roff", ...options });
const titles = (page: string) => page.match(/^[A-Za-z][\w ]*$/gm);
const bare = command({ name: "app", run() {} });

/** What mandoc shows for a page, which must also be free of warnings. */
async function shown(input: string) {
  expect(await exec("mandoc", ["-Tlint", "-Wwarning"], { input })).toMatchObject({ exitCode: 0, stdout: "" });
  const { stdout } = await exec("mandoc", ["-Tutf8", "-Owidth=300"], { input });
  return stdout.replace(/.[\b]/gu, "");
}

describe("through mandoc", () => {
  const withMandoc = testWith("mandoc");

  withMandoc.each(Object.entries(FACTS))("%s shows all that is declared", async (line, facts) => {
    const page = await shown(await helpOf(fixture(), roff(), line));
    expect(facts.filter((fact) => !page.includes(fact))).toEqual([]);
    expect(page).not.toMatch(/classified/i);
  });

  withMandoc("the sections are in the usual order, and only those that apply", async () => {
    const page = await shown(await helpOf(fixture(), roff({ date: "2020-02-03" }), "db -h"));
    expect(titles(page)).toEqual([
      ...["NAME", "SYNOPSIS", "COMMANDS", "OPTIONS", "GLOBAL OPTIONS", "SETTINGS", "ENVIRONMENT"],
      ...["EXIT STATUS", "AUTHORS", "COPYRIGHT", "SEE ALSO"],
    ]);
    expect(page).toMatch(/^SHIP-DB\(1\).*ship-db - Manage the database.*ship\(1\), ship-db-migrate\(1\)/s);
    expect(page).toMatch(/^ship 1\.2\.3 +2020-02-03 +SHIP-DB\(1\)$/m);
    expect(titles(await shown(await helpOf(bare, roff())))).toEqual(["NAME", "SYNOPSIS", "OPTIONS", "EXIT STATUS"]);
  });

  async function expectAsTyped(text: string) {
    const page = await shown(await helpOf(saying(text), roff()));
    // Two lines each in the long description and the example; one as category, section, author and copyright.
    expect(page.split("\n").filter((line) => line.trim() === text).length).toBeGreaterThanOrEqual(8);
    expect(page).toContain(`app - ${text}\n`);
    expect(page).toContain(`${text} (default: ${text}, deprecated: ${text})`);
  }

  withMandoc.each(AWKWARD)("%s is shown as typed", expectAsTyped);

  withMandoc("any mix of roff's own marks is shown as typed", async () => {
    const text = fc.array(fc.constantFrom(...".'\\\"-`^~&%é中🚀", "fB", "SH", "n("), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(text, (parts) => expectAsTyped(parts.join(""))),
      { seed: 4, numRuns: 40 },
    );
  });

  withMandoc.each(["", " ", "a\n\n\n  b\n\tc \n", "a\x00\x1b\ud800b"])("odd white space is clean: %j", async (text) => {
    expect(await shown(await helpOf(saying(text), roff()))).toContain("--it IT");
  });

  withMandoc("the whole tree is one page", async () => {
    const source = await helpOf(fixture().withCommands({ docs: docsCommand({ renderer: roff() }) }), roff(), "docs");
    expect(source.match(/^\.TH /gm)).toHaveLength(1);
    const page = await shown(source);
    expect(titles(page)?.filter((title) => title.startsWith("ship"))).toEqual(
      ["db", "db migrate", "docs", "deploy"].map((name) => `ship ${name}`),
    );
    expect(FACTS["deploy --help"].filter((fact) => !page.includes(fact))).toEqual([]);
  });

  withMandoc("an author's EXIT STATUS replaces ours, and their SEE ALSO joins ours", async () => {
    const after = [
      { header: "See also", body: "git(1)" },
      { header: "Exit status", body: "3 if it rains" },
    ];
    const root = command({ name: "app", helpSections: { after }, commands: { sub: command({}) } });
    const page = await shown(await helpOf(root, roff({ section: 8, manual: "Ship's Manual" })));
    expect(page).toMatch(/^APP\(8\) +Ship's Manual.*EXIT STATUS\s+3 if it rains\s+SEE ALSO\s+git\(1\)\s+app-sub\(8\)/s);
  });
});

describe("the date", () => {
  const dateOf = async (options, env) => (await helpOf(bare, roff(options), "-h", { env })).split('"')[5];

  test("comes from the option, then from SOURCE_DATE_EPOCH", async () => {
    const env = { SOURCE_DATE_EPOCH: "1700000000" };
    expect(await dateOf({ date: new Date("2001-02-03T23:59Z") }, env)).toBe("2001-02-03");
    expect(await dateOf({}, env)).toBe("2023-11-14");
    expect(await dateOf({}, { SOURCE_DATE_EPOCH: "0" })).toBe("1970-01-01");
  });

  test.each(["yesterday", "-1", "1700000000000000000"])("SOURCE_DATE_EPOCH=%s is an error", async (epoch) => {
    await expect(dateOf({}, { SOURCE_DATE_EPOCH: epoch })).rejects.toThrow("expected a whole number of seconds");
  });

  test("stays as it is until the page changes", async () => {
    const previous = await helpOf(bare, roff({ date: "2001-02-03" }));
    const target = { env: {}, isTTY: false, previous };
    const data = await helpData(bare);
    expect(await roff()(data, target)).toBe(previous);
    expect(await roff()({ ...data, description: "New" }, target)).not.toContain("2001");
  });
});

test("as text it has the same sections", async () => {
  expect(await helpOf(bare, manHelp())).toMatch(/^NAME\n {7}app\n\nSYNOPSIS\n {7}app \[flags\]\n\nOPTIONS\n/);
});

test("an unknown format is an error", async () => {
  await expect(helpOf(bare, manHelp({ format: "troff" as never }))).rejects.toThrow('expected "text" or "roff"');
});
