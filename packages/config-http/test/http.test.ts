import { brotliCompressSync, gzipSync } from "node:zlib";
import { dotenvFormat } from "@bunting/config-env";
import { hclFormat } from "@bunting/config-hcl";
import { fromUrl } from "@bunting/config-http";
import { jsonFormat } from "@bunting/config-json";
import { tomlFormat } from "@bunting/config-toml";
import { yamlFormat } from "@bunting/config-yaml";
import { expect, test } from "vitest";
import { answer, read, serve } from "../../config/test/remote-support.js";

const formats = [yamlFormat, jsonFormat, tomlFormat, hclFormat, dotenvFormat];

test.each([
  ["/app.yaml", "#\ndb: { host: h }", ":2:7"],
  ["/app.JSON?v=1.toml", '{\n"db.host": "h"}', ":2:1"],
  ["/app.toml", '[db]\nhost = "h"', ":2:1"],
  ["/app.hcl", 'db {\n  host = "h"\n}', ":2:3"],
  ["/app.env", "\nDB_HOST=h", ":2:1"],
  ["/v1.2/config", "db-host: h", ":1:1"],
])("%s is read by its extension, with its line", async (path, body, place) => {
  const { url } = await serve(answer(200, body));
  expect(await read(fromUrl(url + path, { formats }))).toMatchObject({
    flags: { db: { host: "h" } },
    from: { host: url + path.split("?")[0] + place },
  });
});

test("a format overrules the extension, and a URL object will do", async () => {
  const { url } = await serve(answer(200, "port = 1"));
  expect((await read(fromUrl(new URL("/app.json", url), { format: tomlFormat, formats }))).flags?.port).toBe(1);
});

test("an unknown extension is an error before any request, also when optional", async () => {
  const { url, seen } = await serve(answer(200));
  const { error } = await read(
    fromUrl(`${url}/a.ini?key=s3cret`, { formats: [tomlFormat, hclFormat], optional: true }),
  );
  expect(error).toBe(`error: ${url}/a.ini: the URL's extension names no known format; expected one of .toml, .hcl`);
  expect(seen).toEqual([]);
});

test("no format at all is the author's mistake", () => {
  expect(() => fromUrl(undefined, { formats: [] })).toThrow(
    new TypeError("fromUrl needs a format, or a list of formats"),
  );
});

test("an undefined URL, and an empty answer, give no values", async () => {
  const { url } = await serve(answer(204));
  for (const address of [undefined, url]) {
    expect(await read(fromUrl(address, { formats }))).toMatchObject({ flags: { port: 8080 }, stderr: "" });
  }
});

test.each(["", "me:s3cret@127.0.0.1/a", "http://me:s3cret@/a", "file:///s3cret.yaml"])(
  "the bad URL %j is refused and not repeated",
  async (url) => {
    expect((await read(fromUrl(url, { formats }))).error).toBe(
      "error: config URL: it is not a valid URL that starts with http:// or https://",
    );
  },
);

test("headers, the password and the query are sent, and are not in the origin", async () => {
  const { url, host, seen } = await serve(answer(200, "port: 1"));
  const headers = { "X-Key": "k\n", "X-None": undefined };
  const { from } = await read(fromUrl(`http://me:p%40ss:é%@${host}/a.yaml?sig=a%20b#top`, { formats, headers }));
  expect(from?.port).toBe(`${url}/a.yaml:1:1`);
  expect(seen).toMatchObject([
    {
      url: "/a.yaml?sig=a%20b",
      headers: { "x-key": "k", authorization: `Basic ${Buffer.from("me:p@ss:é%").toString("base64")}` },
    },
  ]);
  expect(seen[0]?.headers).not.toHaveProperty("x-none");
});

test.each([
  [{ "X-Key": "s3cret\r\nX-More: 1" }, "the value for X-Key holds a line break or is not printable ASCII"],
  [{ "X-Key: s3cret": "" }, "the name of a header is not valid"],
])("a header that cannot be sent is refused and not repeated", async (headers, message) => {
  const { url, seen } = await serve(answer(200));
  expect((await read(fromUrl(url, { formats, headers }))).error).toBe(`error: ${url}/: ${message}`);
  expect(seen).toEqual([]);
});

test.each([
  [401, "the server answered 401 Unauthorized"],
  [404, "no such document (404 Not Found)"],
  [206, "the server answered 206 Partial Content"],
  [500, "the server answered 500 Internal Server Error"],
])("%i is an error at once, and nothing that the server says is printed", async (status, message) => {
  const { url, host, seen } = await serve((response, request) =>
    response.writeHead(status, "s3cret").end(JSON.stringify(request)),
  );
  const resolver = fromUrl(`http://me:s3cret@${host}/a?key=s3cret`, { formats, headers: { "X-Key": "s3cret" } });
  const result = await read(resolver, { env: { BUNTING_DEBUG: "1" } });
  expect(result).toMatchObject({ exitCode: 2, error: `error: ${url}/a: ${message}` });
  expect(result.stderr).not.toContain("s3cret");
  expect(seen).toHaveLength(1);
});

test.each([
  ["\n<!DOCTYPE html><title>Sign in</title>", "text/plain"],
  ["\ufeff<HTML><body>Sign in", "application/yaml"],
  ['<form action="/login">', "text/html"],
  ['Sign in: <a href="/login">here</a>\n', "text/html; charset=utf-8"],
  [Buffer.from("<html>Accès", "latin1"), "text/html"],
])("a web page is an error that says so: %#", async (body, type) => {
  const { url } = await serve(answer(200, body, { "content-type": type }));
  expect((await read(fromUrl(url, { formats }))).error).toMatch(/is an HTML page, not config; it may be a login page/);
});

test.each([
  ["mislabelled as HTML", "name: é", { "content-type": "text/html" }],
  ["in UTF-16", Buffer.from("\ufeffname: é\r\n", "utf16le"), {}],
  ["in gzip", gzipSync("name: é"), { "content-encoding": "gzip" }],
  ["in Brotli", brotliCompressSync("name: é"), { "content-encoding": "br" }],
])("config %s is read", async (_, body, headers) => {
  const { url } = await serve(answer(200, body, headers));
  expect((await read(fromUrl(url, { formats }))).flags?.name).toBe("é");
});

test("optional warns of a refusal, passes over a missing document, and still fails on a malformed one", async () => {
  const { url } = await serve((response, request) => answer(Number(request.url.slice(1)), "{\n!")(response));
  const at = (status: number) => read(fromUrl(`${url}/${status}`, { format: jsonFormat, optional: true }));
  expect(await at(403)).toMatchObject({
    flags: { port: 8080 },
    stderr: `warning: ${url}/403: the server answered 403 Forbidden; going on without it\n`,
  });
  expect(await at(404)).toMatchObject({ exitCode: 0, stderr: "" });
  expect(await at(200)).toMatchObject({ exitCode: 2, error: expect.stringContaining("/200:2:1: invalid JSON") });
});
