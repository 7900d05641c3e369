import type { ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";
import { documentResolver, MAX_BYTES } from "@bunting/config";
import { request } from "@bunting/config/remote";
import { fromUrl } from "@bunting/config-http";
import { yamlFormat } from "@bunting/config-yaml";
import { describe, expect, test } from "vitest";
import { answer, type Handler, read, serve, stopped } from "./remote-support.js";

const from = (url: string, options = {}) => fromUrl(url, { format: yamlFormat, ...options });
const good = answer(200, "port: 1");
const reset = (response: ServerResponse) => response.socket?.resetAndDestroy();
const cutShort = (headers: Record<string, string>) => (response: ServerResponse) =>
  response.writeHead(200, headers).write("port: 1", () => response.socket?.end());

describe("the time limit", () => {
  test.each<[string, Handler]>([
    ["no answer", () => {}],
    ["a body that never ends", (response) => response.writeHead(200).write("port: 1")],
  ])("ends %s", async (_, handler) => {
    const { url } = await serve(handler);
    expect((await read(from(url, { timeout: 100 }))).error).toBe(
      `error: ${url}/: no complete answer came within 100 ms`,
    );
  });

  test("must be above zero, and may be infinite", async () => {
    const { url } = await serve(good);
    expect((await read(from(url, { timeout: 0 }))).error).toContain("the timeout must be more than 0 ms, not 0");
    expect((await read(from(url, { timeout: Infinity }))).flags?.port).toBe(1);
  });
});

test("the run's signal closes the connection, and optional does not excuse it", async () => {
  const controller = new AbortController();
  let closed: Promise<unknown> | undefined;
  const { url, seen } = await serve((response) => {
    closed = new Promise((resolve) => response.on("close", resolve));
    controller.abort(new Error("stopped by the caller"));
  });
  const result = await read(from(url, { optional: true, timeout: Infinity }), { signal: controller.signal });
  await closed;
  expect(result.flags).toBeUndefined();
  expect(result.stderr).toBe("error: stopped by the caller\n");
  await read(from(url), { signal: controller.signal });
  expect(seen).toHaveLength(1);
});

describe("the size limit", () => {
  const tooMuch = Buffer.alloc(MAX_BYTES + 1, "#");
  test.each<[string, Handler]>([
    ["a declared length", (response) => response.writeHead(200, { "content-length": MAX_BYTES + 1 }).flushHeaders()],
    ["a stream that goes on", (response) => response.write(tooMuch)],
    ["what gzip unpacks to", answer(200, gzipSync(tooMuch), { "content-encoding": "gzip" })],
  ])("holds for %s, also when optional", async (_, handler) => {
    const { url, seen } = await serve(handler);
    const { error } = await read(from(url, { optional: true }));
    expect(error).toBe(`error: ${url}/: it is larger than the limit of 10 MiB`);
    expect(seen).toHaveLength(1);
  });
});

describe("retries", () => {
  test.each<[string, Handler]>([
    ["a reset connection", reset],
    ["a truncated body", cutShort({ "content-length": "99" })],
    ["502", answer(502)],
    ["429 with Retry-After", answer(429, "", { "retry-after": "0" })],
  ])("get past %s", async (_, fail) => {
    const { url, seen } = await serve((...input) => (input[2] === 1 ? fail(...input) : good(input[0])));
    expect(await read(from(url))).toMatchObject({ flags: { port: 1 }, stderr: "" });
    expect(seen).toHaveLength(2);
  });

  test.each<[Handler, string]>([
    [cutShort({}), "the connection closed before the whole answer came (ECONNRESET)"],
    [answer(503), "the server answered 503 Service Unavailable"],
  ])("end after three tries: %#", async (handler, message) => {
    const { url, seen } = await serve(handler);
    expect(await read(from(url))).toMatchObject({ exitCode: 2, error: expect.stringContaining(message) });
    expect(seen).toHaveLength(3);
  });

  test.each(["3600", "Fri, 01 Jan 2100 00:00:00 GMT"])("are not made sooner than Retry-After: %s", async (wait) => {
    const { url, seen } = await serve(answer(429, "", { "retry-after": wait }));
    expect((await read(from(url))).error).toContain("429 Too Many Requests");
    expect(seen).toHaveLength(1);
  });
});

test("a server that is down is an error, or a warning if optional", async () => {
  const { url, host } = await stopped();
  const message = `${url}/: cannot read from ${host}: the connection was refused (ECONNREFUSED)`;
  expect(await read(from(url))).toMatchObject({ exitCode: 2, error: `error: ${message}` });
  expect(await read(from(url, { optional: true }))).toMatchObject({
    flags: { port: 8080 },
    stderr: `warning: ${message}; going on without it\n`,
  });
});

test.each<[Handler, string]>([
  [(response) => response.socket?.end("hello\n"), "the answer is not HTTP"],
  [answer(200, gzipSync("port: 1").subarray(0, -6), { "content-encoding": "gzip" }), "is damaged or cut short"],
])("a garbled answer is named: %#", async (handler, message) => {
  expect((await read(from((await serve(handler)).url))).error).toContain(message);
});

describe("redirects", () => {
  const to = (location: string) => answer(302, "", { location });
  const headers = { "X-Key": "s3cret" };

  test("keep the credentials within one origin", async () => {
    const { host, seen } = await serve((response, _, count) => (count === 1 ? to("/b") : good)(response));
    expect((await read(from(`http://me:pw@${host}/a`, { headers }))).flags?.port).toBe(1);
    expect(seen[1]).toMatchObject({ url: "/b", headers: { "x-key": "s3cret", authorization: "Basic bWU6cHc=" } });
  });

  test("take no header, password or copied query to another origin, nor back from it", async () => {
    const other = await serve((response) => to(`${first.url}/back`)(response));
    const first = await serve((response, { url }, count) =>
      (count === 1 ? to(`http://me:s3cret@${other.host}${url}&sig=a%2Fb+c`) : good)(response),
    );
    expect((await read(from(`http://me:s3cret@${first.host}/a?key=s3cret`, { headers }))).flags?.port).toBe(1);
    expect(other.seen[0]?.url).toBe("/a?sig=a%2Fb+c");
    expect(JSON.stringify([other.seen, first.seen[1]])).not.toMatch(/s3cret|authorization/);
  });

  test("explain a refusal by another origin", async () => {
    const other = await serve(answer(403));
    const { url } = await serve(to(`${other.url}/x?sig=s3cret`));
    expect((await read(from(url, { headers }))).error).toBe(
      `error: ${url}/: the server redirects to ${other.url}, which answered 403 Forbidden; credentials do not follow a redirect to another origin, so use that address`,
    );
  });

  test.each([
    ["/again", "redirects too many times"],
    ["file:///app.yaml", "redirects to something that is not an HTTP URL"],
  ])("to %s are refused", async (location, message) => {
    expect((await read(from((await serve(to(location))).url))).error).toContain(message);
  });
});

test("a socket with no path does not fall back to the URL's host", async () => {
  const { url, seen } = await serve(answer(200));
  const resolver = documentResolver(
    async (scope) => void (await request({ name: "s", scope }, { url: new URL(url), socketPath: "" })),
  );
  expect((await read(resolver)).error).toBe("error: s: the address of the Unix socket has no path");
  expect(seen).toEqual([]);
});
