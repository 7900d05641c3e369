import { command, flag } from "@bunting/core";
import { checkDefinition } from "@bunting/testing";
import { expect, test } from "vitest";
import { probe } from "./probe.js";

const read = (declared, text) => probe({ flags: { x: declared } }, ["--x", text]);

test.each([
  ["300us", {}, 0.3],
  ["300µs", {}, 0.3],
  ["300μs", {}, 0.3],
  ["5ns", {}, 0.000005],
  ["1s500us", {}, 1000.5],
  ["+1h", {}, 3_600_000],
  ["-0s", {}, 0],
  ["-1h30m", { min: -Infinity }, -5_400_000],
])("the duration %s, with %j", async (text, options, x) => {
  expect((await read(flag.duration(options), text)).flags).toEqual({ x });
});

test.each([
  [{}, "expected a duration that is not negative"],
  [{ min: -1000 }, "out of range; expected a duration of at least -1s"],
  [{ min: 0 }, "out of range; expected a duration of at least 0"],
])("a negative duration with %j says why it is refused", async (options, why) => {
  expect(await read(flag.duration(options), "-1h")).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(why),
  });
});

test.each([
  ["MMM D YYYY", "Mar 5 2024", "2024-03-05T00:00"],
  ["D MMMM YYYY", "5 september 2024", "2024-09-05T00:00"],
  ["DD-MMM-YYYY", "05-DEC-2024", "2024-12-05T00:00"],
  ["hh:mm A", "12:30 AM", "1970-01-01T00:30"],
  ["hh:mm A", "12:30 PM", "1970-01-01T12:30"],
  ["h:mma", "9:05pm", "1970-01-01T21:05"],
])("the format %s reads %s", async (format, text, iso) => {
  expect((await read(flag.date({ format }), text)).flags).toEqual({ x: new Date(`${iso}Z`) });
});

test.each([
  ["MMM D YYYY", "Mrz 5 2024"],
  ["MMM D YYYY", "Feb 30 2024"],
  ["hh:mm A", "13:00 PM"],
  ["hh:mm A", "00:00 AM"],
])("the format %s refuses %s", async (format, text) => {
  expect((await read(flag.date({ format }), text)).codes).toEqual(["invalid-value"]);
});

test.each([
  ["DD.MM.YY", 'field, "YY"'],
  ["ddd", 'field, "ddd"'],
  ["MM MMM", 'field, "MMM"'],
  ["HH hh A", 'field, "hh"'],
  ["hh:mm", "need each other"],
  ["HH:mm A", "need each other"],
])("the format %s is a faulty definition, in one line", async (format, why) => {
  const { exitCode, stderr } = await read(flag.date({ format }), "1");
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^error: faulty definition of "app": .*\n$/)]);
  expect(stderr).toContain(why);
  await expect(checkDefinition(command({ flags: { x: flag.date({ format }) } }))).rejects.toThrow(why);
});

test.each([
  "9007199254740993.0",
  "-9007199254740993.",
  "9.007199254740993e15",
  "9007199254740992.5",
  "90071992547409930e-1",
])("the number %s would be rounded, and is refused", async (text) => {
  expect((await read(flag.number(), text)).stderr).toContain("expected a number that can be held exactly");
});

test.each(["9007199254740992.0", "6.022e23", "1e300", "1.7976931348623157e308", "0.1", "3.14159265358979323846"])(
  "the number %s is read",
  async (text) => {
    expect((await read(flag.number(), text)).flags).toEqual({ x: Number(text) });
  },
);
