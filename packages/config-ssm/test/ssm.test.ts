import { PutParameterCommand, type SSMClient } from "@aws-sdk/client-ssm";
import { chain } from "@bunting/config-chain";
import { fromSsm } from "@bunting/config-ssm";
import { expect, test } from "vitest";
import { isInstalled } from "../../../test/support/process.js";
import { answer, type Handler, read, serve, service, stopped } from "../../config/test/remote-support.js";
import { AWS_ENV, clientFor, fakeSsm, type Parameter } from "./fake-ssm.js";

const labels = Object.fromEntries(Array.from({ length: 21 }, (_, index) => [`k${index}`, `${index}`]));
const PARAMETERS: Parameter[] = [
  ...Object.entries(labels).map(([key, Value]) => ({ Name: `/app/labels/${key}`, Value })),
  { Name: "/app/db/password", Value: "pw", Type: "SecureString" },
  { Name: "/app/tags", Value: "a,b c", Type: "StringList" },
  { Name: "/app/name", Value: "x,007" },
  { Name: "/apple/port", Value: "1" },
];

async function expectParameters(client: SSMClient) {
  expect(await read(fromSsm({ client, path: "/app" }))).toMatchObject({
    flags: { port: 8080, labels, tags: ["a", "b c"], name: "x,007", db: { password: "pw" } },
    from: { password: "ssm:/app/db/password" },
    stderr: "",
  });
  expect(await read(fromSsm({ client: async () => client, path: "ap/" }))).toMatchObject({
    exitCode: 0,
    stderr: "warning: ssm:/ap/: there are no keys here, or none that may be read\n",
  });
}

async function against(handler: Handler, options = {}, config = {}) {
  const { url, seen } = await serve(handler);
  return { ...(await read(fromSsm({ client: clientFor(url, config), path: "/app", ...options }))), seen };
}

test("every page is read, past the empty ones", async () => {
  const { url, seen } = await serve(fakeSsm(PARAMETERS));
  await expectParameters(clientFor(url));
  expect(seen.map(({ body }) => JSON.parse(body).Path)).toEqual([...Array(5).fill("/app"), "/ap"]);
});

test.skipIf(!isInstalled("moto_server"))("moto gives the same", async () => {
  const words = ["-H", "127.0.0.1", "-p", "0"];
  const [, url] = await service("moto_server", words, /Running on (http:\/\/127\.0\.0\.1:\d+)/, AWS_ENV);
  const client = clientFor(url as string);
  for (const parameter of PARAMETERS) await client.send(new PutParameterCommand({ Type: "String", ...parameter }));
  await expectParameters(client);
});

test.each([
  ["SecureString", false],
  ["String", true],
] as const)("a bad value in a %s is shown: %s", async (Type, shown) => {
  const { stderr } = await against(fakeSsm([{ Name: "/app/port", Value: "eighty", Type }]));
  expect([stderr.includes("ssm:/app/port"), stderr.includes("eighty")]).toEqual([true, shown]);
});

test("a parameter that is also a folder is an error", async () => {
  const { error } = await against(fakeSsm(["/app/db/host", "/app/db"].map((Name) => ({ Name, Value: "x" }))));
  expect(error).toBe("error: ssm:/app/db: this key is both a value and a folder of other keys; keep one");
});

test("new clients share one fetch if they sign alike for one place, and only then", async () => {
  const [one, two] = await Promise.all([serve(fakeSsm(PARAMETERS.slice(-2))), serve(fakeSsm(PARAMETERS.slice(-2)))]);
  const credentials = { accessKeyId: "other", secretAccessKey: "dummy" };
  const clients = [{}, {}, { credentials }, { region: "us-east-1" }].map((config) => clientFor(one.url, config));
  await read(chain(...[...clients, clientFor(two.url)].map((client) => fromSsm({ client, path: "/app" }))));
  expect([one.seen.length, two.seen.length]).toEqual([3, 1]);
});

test("a stand-in needs only send", async () => {
  const client = { send: async () => ({ Parameters: [{ Name: "port", Value: "1" }] }) };
  expect(await read(fromSsm({ client, path: "/" }))).toMatchObject({ flags: { port: 1 }, from: { port: "ssm:/port" } });
});

test.each([
  [400, "AccessDeniedException", "AWS denied access; it takes ssm:GetParametersByPath"],
  [400, "InvalidSignatureException", "AWS does not accept the credentials"],
  [400, "ExpiredTokenException", "the AWS credentials have expired"],
  [400, "ValidationException", "AWS does not accept the path"],
  [400, "ThrottlingException", "AWS is limiting the rate of requests"],
  [500, "InternalServerError", "SSM answered 500"],
])("%i %s is worded without the server's text, and not retried by us", async (status, __type, message) => {
  const echo: Handler = (response, { headers }) =>
    answer(status, { __type, message: JSON.stringify(headers) })(response);
  const { exitCode, stderr, seen } = await against(echo, {}, { maxAttempts: 1 });
  expect([exitCode, seen.length]).toEqual([2, 1]);
  expect(stderr).toMatch(new RegExp(`^error: ssm:/app/: ${message}.*\\(${__type}\\)\n`));
  expect(stderr).not.toContain("s3cret");
});

test("the SDK's own retries get past a passing fault", async () => {
  const good = fakeSsm(PARAMETERS.slice(-2));
  const { flags } = await against((...input) => (input[2] === 1 ? answer(503, {}) : good)(...input));
  expect(flags?.name).toBe("x,007");
});

test.each<[string, Handler, object]>([
  ["no complete answer came within 200 ms", () => {}, { timeout: 200 }],
  ["no complete answer came within 300 ms", (response) => response.write("{"), { timeout: 300 }],
  ["the answer is not from SSM; it may be a login page", answer(200, "<html>s3cret</html>"), {}],
  ["SSM gives the same page again and again", answer(200, { NextToken: "a" }), {}],
  [
    "it is larger than the limit of 10 MiB",
    (response, _, count) =>
      answer(200, { Parameters: [{ Value: "x".repeat(2 ** 21) }], NextToken: `${count}` })(response),
    {},
  ],
])("%s", async (message, handler, options) => {
  expect((await against(handler, options)).error).toBe(`error: ssm:/app/: ${message}`);
});

test("the time limit also ends a search for credentials", async () => {
  const { error } = await against(fakeSsm([]), { timeout: 50 }, { credentials: () => new Promise(() => {}) });
  expect(error).toContain("no complete answer came within 50 ms");
});

test("a missing region is named", async () => {
  expect((await against(fakeSsm([]), {}, { region: undefined })).error).toContain("has no region; set AWS_REGION");
});

test("the run's signal ends a request", async () => {
  const controller = new AbortController();
  const { url } = await serve(() => controller.abort(new Error("stopped")));
  const resolver = fromSsm({ client: clientFor(url), path: "/app", optional: true, timeout: Infinity });
  expect((await read(resolver, { signal: controller.signal })).stderr).toBe("error: stopped\n");
});

test("an endpoint that is down is a warning if optional", async () => {
  const client = clientFor((await stopped()).url, { maxAttempts: 1 });
  expect(await read(fromSsm({ client, path: "/app", optional: true }))).toMatchObject({
    exitCode: 0,
    stderr:
      "warning: ssm:/app/: cannot read from SSM: the connection was refused (ECONNREFUSED); going on without it\n",
  });
});
