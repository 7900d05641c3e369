import { arg, type CompletionInput, type ConfigResolver, command, flag, run, UsageError } from "@bunting/core";
import { expect, test, vi } from "vitest";
import { completion, exchange, offered, records } from "./ask.js";

const stored: Record<string, string> = { server: "remote", token: "hunter2" };
const file: ConfigResolver = ({ name }) => stored[name];
const configured = async (input: CompletionInput) => (await input.withConfig?.())?.flags ?? {};

function appWith(config: ConfigResolver | undefined, complete: (input: CompletionInput) => Promise<string[]>) {
  const never = () => expect.unreachable("a hook or an action ran");
  return command({
    flags: {
      server: flag.string({ default: "local" }),
      token: flag.string({ secret: true }),
      id: flag.int({ required: true }),
    },
    args: { name: arg.string({ complete }) },
    config: () => config,
    validate: never,
    before: never,
    run: never,
  });
}

const servers = async (input: CompletionInput) => [`${input.flags.server}-${(await configured(input)).server}`];

test("a function can ask for the values with config, below the line's", async () => {
  expect(await offered(appWith(file, servers), "")).toEqual(["local-remote"]);
  expect(await offered(appWith(file, servers), "--server typed ")).toEqual(["typed-typed"]);
});

test("the run's own config counts", async () => {
  const write = vi.fn();
  const root = appWith(undefined, servers).withCommands({ completion });
  const options = { config: file, env: { BUNTING_WORDS: ":l" }, stdout: { write } };
  await run(root, ["completion", "__complete", "--exchange=1"], options);
  expect(write).toHaveBeenCalledWith(expect.stringContaining("word\tlocal-remote\n"));
});

test("config is read only on request, and once for a Tab", async () => {
  const keys = vi.fn(() => []);
  const counted = Object.assign(() => undefined, { keys });
  const plain = appWith(counted, async () => ["a"]);
  expect(await offered(plain, "")).toEqual(["a"]);
  expect(keys).not.toHaveBeenCalled();
  const twice = appWith(counted, async (input) => [...(await servers(input)), ...(await servers(input))]);
  expect(await offered(twice, "")).toEqual(["local-local"]);
  expect(keys).toHaveBeenCalledTimes(1);
});

test("a secret from config is neither offered nor shown", async () => {
  const leaks = appWith(file, async (input) => ["xa", `x${(await configured(input)).token}`]);
  expect(await offered(leaks, "x")).toEqual(["xa"]);
  expect((await records(leaks, ["y"], { BUNTING_WANTS: "others" })).join()).not.toContain("hunter2");
  const throws = appWith(file, async (input) => Promise.reject(new Error(`bad ${(await configured(input)).token}`)));
  expect((await exchange(throws, ":", { BUNTING_DEBUG: "1" })).stderr).toContain("bad ***");
});

test("a source that cannot be read gives no words from the default", async () => {
  const broken = appWith(() => Promise.reject(new UsageError("app.json:1: not JSON")), servers);
  const { stdout, stderr } = await exchange(broken, ":l", { BUNTING_DEBUG: "1" });
  expect(stdout).toBe("\nbunting-completion\t1\nend\n");
  expect(stderr).toContain("app.json:1: not JSON");
});

test("a slow source is stopped at the function's time limit", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  try {
    let seen: AbortSignal | undefined;
    const slow: ConfigResolver = (_, { signal }) => {
      seen = signal;
      queueMicrotask(() => vi.advanceTimersByTimeAsync(2000));
      return new Promise(() => {});
    };
    expect(await offered(appWith(slow, servers), "")).toEqual([]);
    expect(seen?.aborted).toBe(true);
  } finally {
    vi.useRealTimers();
  }
});
