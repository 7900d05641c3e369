import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { app } from "./program.js";

// A broken file must not stand in the way of the schema that helps to mend it.
const { stdout } = await app("config schema", { ".app.yaml": "a: [" });
const schema = JSON.parse(stdout);
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

test("has descriptions, choices and defaults", () => {
  expect(schema.properties).toMatchObject({
    db: { properties: { "max-idle": { description: "Idle time (1m30s)", default: "1m30s" } } },
    serve: {
      description: "Start the server",
      properties: {
        port: { default: 8080, minimum: 1 },
        format: { description: "Log format", enum: ["text", "json"] },
      },
    },
  });
});

test("leaves out secrets, hidden flags and what config cannot set", () => {
  expect(stdout).not.toMatch(/changeme|internal|"config"|"help"|explain/);
});

test.each([
  {},
  { $schema: "s.json", port: 80, serve: null },
  { db: { password: "x", maxIdle: "1h30m" }, serve: { db_max_idle: 0 } },
  { format: "zip", serve: { format: "json" } },
  { push: { to: "https://x.test", tags: ["a"], labels: { Team: "x", n: 1 }, id: "9007199254740993", fast: true } },
  { tags: "a", labels: ["a=b"] },
])("it and config check both accept %j", async (data) => {
  expect(isValid(data)).toBe(true);
  expect((await app("config check", { ".app.yaml": JSON.stringify(data) })).stderr).toBe("");
});

test.each([
  { port: "eighty" },
  { serve: { port: 0 } },
  { serve: { format: "zip" } },
  { serve: 1 },
  { dbMaxIdle: 30 },
  { db: { "max-idle": "soon" } },
  { tags: [["a"]] },
  { push: { labels: { a: {} } } },
  { fast: "perhaps" },
])("it and config check both refuse %j", async (data) => {
  expect(isValid(data)).toBe(false);
  expect((await app("config check", { ".app.yaml": JSON.stringify(data) })).exitCode).toBe(2);
});
