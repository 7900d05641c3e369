import { configFile, formatText } from "@bunting/config";
import { dotenvFormat } from "@bunting/config-env";
import { jsonFormat } from "@bunting/config-json";
import { tomlFormat } from "@bunting/config-toml";
import { yamlFormat } from "@bunting/config-yaml";
import { flag } from "@bunting/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { read, SEEDED, settings } from "./support.js";

// What every format must do alike.

const quoted = (text: string) => JSON.stringify(text);
const dotenvQuoted = (text: string) => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r")}"`;

const FORMATS = [
  { format: jsonFormat, comment: "//", wrap: ["{", "}"], pair: (k: string, v: string) => `"${k}": ${quoted(v)},` },
  { format: yamlFormat, comment: "#", wrap: ["---", "# end"], pair: (k: string, v: string) => `${k}: ${quoted(v)}` },
  { format: tomlFormat, comment: "#", wrap: ["#", "# end"], pair: (k: string, v: string) => `${k} = ${quoted(v)}` },
  { format: dotenvFormat, comment: "#", wrap: ["#", ""], pair: (k: string, v: string) => `${k}=${dotenvQuoted(v)}` },
].map((each) => ({ ...each, name: each.format.name }));
const formats = FORMATS.map(({ format }) => format);

const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe.each(FORMATS)("$name", ({ format, comment, wrap: [open, close], pair }) => {
  const file = `app.${format.extensions[0]}`;
  const flags = { city: flag.string(), dbHost: flag.string() };
  const lines = [open, pair("city", "Köln 😀"), `  ${comment} a note`, pair("db_host", "h"), close];
  const clean = `${lines.join("\n")}\n`;
  const readFile = (content: string | Uint8Array) =>
    read(configFile(file, { formats }), flags, { cwd: folder({ [file]: content }) });

  test.each<[string, string | Uint8Array]>([
    ["UTF-8", clean],
    ["a byte-order mark", `\ufeff${clean}`],
    ["UTF-16, as PowerShell saves it", utf16(`\ufeff${lines.join("\r\n")}\r\n`)],
    ["big-endian UTF-16", utf16(`\ufeff${clean}`).swap16()],
    ["UTF-16 with no mark", utf16(clean)],
    ["CRLF", lines.join("\r\n")],
    ["CR", lines.join("\r")],
    ["no last newline", clean.trimEnd()],
    ["other letter case", clean.replace("city", "CITY").replace("db_host", "Db_Host")],
  ])("reads a file with %s", async (_, content) => {
    expect(await readFile(content)).toMatchObject({
      flags: { city: "Köln 😀", dbHost: "h" },
      origins: { city: { kind: "config", name: file, line: 2, column: 1 }, dbHost: { line: 4 } },
      stderr: "",
    });
  });

  test("names the encoding when the bytes are not text", async () => {
    const { error } = await readFile(Buffer.from(clean.replace(" 😀", ""), "latin1"));
    expect(error).toBe(`${file}:2: the encoding is not valid UTF-8 or UTF-16 text; save the file as UTF-8`);
  });

  test.each(["", "\n \n", `${comment} only a note\n`])("takes %j for an empty config", async (content) => {
    expect(await readFile(content)).toMatchObject({ exitCode: 0, stderr: "", flags: { city: undefined } });
  });

  test("gives a syntax error's line, and quotes nothing of the file", async () => {
    const { exitCode, stderr } = await readFile(
      [open, pair("city", "hunter2"), 'city "hunter2" hunter2', close].join("\n"),
    );
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(`${file}:3:`)]);
    expect(stderr).not.toContain("hunter2");
  });

  test("says so when a no-break space is behind a syntax error", async () => {
    const { error } = await readFile(
      [open, pair("a", "b"), pair("city\u00a0", "x").replace(/[:=]/, ""), close].join("\n"),
    );
    expect(error).toContain("no-break space");
  });

  test("lets __proto__ change no object", async () => {
    const text = [open, pair("__proto__", "x"), pair("constructor", "y"), close].join("\n");
    expect(await readFile(text)).toMatchObject({ exitCode: 0, flags: { city: undefined } });
  });

  test.skipIf(format === dotenvFormat)("refuses a repeated key, with both lines", async () => {
    const { error } = await readFile([open, pair("city", "a"), "", pair("city", "a"), close].join("\n"));
    expect(error).toBe(`${file}:4:1: the key "city" is repeated; it is first at ${file}:2:1`);
  });

  test("gives back any values, each with its line", async () => {
    const property = fc.asyncProperty(settings, async (list) => {
      let text = `${open}\n`;
      const lineNumbers = list.map(({ value, gap }, at) => {
        text += "\n".repeat(gap);
        const line = text.split("\n").length;
        text += `${pair(`k${at}`, value)}\n`;
        return line;
      });
      const declared = Object.fromEntries(list.map((_, at) => [`k${at}`, flag.string({ allowEmpty: true })]));
      const { flags, origins } = await read(formatText(format, text + close), declared);
      expect(Object.values(flags)).toEqual(list.map(({ value }) => value));
      expect(Object.values(origins).map((origin) => origin?.line)).toEqual(lineNumbers);
    });
    await fc.assert(property, SEEDED);
  });

  test("reads 10,000 keys into 1,000 flags", async () => {
    const text = [open, ...Array.from({ length: 10_000 }, (_, at) => pair(`key${at}`, `v${at}`)), close].join("\n");
    const declared = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`key${at * 10}`, flag.string()]));
    const { flags, origins } = await read(formatText(format, text), declared);
    expect([flags.key9990, origins.key9990?.line]).toEqual(["v9990", 9992]);
  });
});
