import { arg, command, flag } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { cac } from "cac";
import { expect, vi } from "vitest";
import { all, differs, files, on, type Pair, REFUSED, rest, same } from "./pairs.js";
import { inBunting, inCac } from "./readers.js";

const parsing = { greedy: true, camelCase: true, dots: true };
const peer = (...options: (string | [string, object])[]) =>
  inCac((cli) => {
    const only = cli.command("[...files]");
    for (const [name, config] of options.map((each) => [each].flat())) only.option(name, "", config);
  });
const ours = (flags, options?) => inBunting({ parsing, flags, args: { files, rest }, ...options });

const mixed = peer("--out <file>", "--watch", "--dry-run", "--set <entry>");
const ourMixed = ours({ out: flag.string(), watch: on(), dryRun: on(), set: flag.map() });
const inMixed = (line, theirs, values, nearest?) =>
  differs({ line, peer: [mixed, theirs], ours: [ourMixed, values], nearest });

export const cacPairs: Record<string, Pair> = {
  '`.option("-p, --port <n>", "Port", { default: 80 })`': same(
    peer(["-p, --port <n>", { default: 80 }]),
    ours({ port: flag.number({ short: "p", description: "Port", default: 80 }) }),
    ...["", "-p 1 a", "--port=-2", "!--port"],
  ),
  '`"--logLevel <level>"`, `"--log-level <level>"`': all(
    ...["--logLevel <level>", "--log-level <level>"].map((name) =>
      same(peer(name), ours({ logLevel: flag.string() }), "--logLevel warn", "--log-level=warn"),
    ),
  ),
  '`"--watch"`': same(
    peer("--watch"),
    ours({ watch: on({ negatable: true }) }),
    "",
    "--watch a",
    "--watch false",
    "--no-watch",
  ),
  '`"--no-color"`': same(
    peer("--no-color"),
    ours({ color: flag.boolean({ default: true }) }),
    "",
    "--no-color",
    "--color",
  ),
  '`"--host [host]"`': same(
    peer("-H, --host [host]", "-f, --force"),
    ours({
      host: flag.custom((text): string | true => text, { short: "H", implicit: true, negatable: true }),
      force: on({ short: "f" }),
    }),
    ...["--host", "--host 0.0.0.0 a", "--no-host", "-Hf"],
  ),
  "`{ type: [] }`": same(
    peer(["--tag <tag>", { type: [] }]),
    ours({ tag: flag.string({ multiple: true, greedy: false }) }),
    ...["--tag a b", "--tag=a b --tag c"],
  ),
  "`--coverage.provider`, `--env.KEY`": same(
    peer("--coverage", "--coverage.provider <name>", "--env <entry>"),
    ours({ coverage: flag.group({ provider: flag.string() }), env: flag.map() }),
    "--coverage.provider v8 --env.API_URL=x a",
  ),
  '`.command("build <entry> [...files]").alias("b")`': same(
    inCac((cli) => cli.command("build <entry> [...files]").alias("b")),
    inBunting((run) => ({
      commands: { build: command({ aliases: ["b"], args: { entry: arg.string(), files }, run }) },
    })),
    ...["build a", "b a c d", "!build"],
  ),
  '`.command("[...files]")`': same(peer(), ours({}), "", "a b"),
  '`options["--"]`': same(mixed, ourMixed, "a -- --watch b"),
  '`.version("1.2.0")`': async () => {
    const info = vi.spyOn(console, "info").mockImplementation(() => {});
    cac("app").version("1.2.0").parse(["node", "app", "-v"]);
    const [[text]] = info.mock.calls;
    info.mockRestore();
    const format = ({ name, version }) =>
      `${name}/${version} ${process.platform}-${process.arch} node-${process.version}`;
    const root = command({ name: "app", version: "1.2.0", versionFlag: { short: "v", format } });
    expect((await runCommand(root, ["-v"])).stdout).toBe(`${text}\n`);
  },

  "`--out a --out b`": all(
    inMixed(
      "--out a --out b",
      { out: ["a", "b"] },
      { out: "b" },
      ours({ out: flag.string({ multiple: true, greedy: false }) }),
    ),
    differs({
      line: "--out a --out b",
      peer: [mixed, { out: ["a", "b"] }],
      ours: [ours({ out: flag.string({ once: true }) }), REFUSED],
    }),
  ),
  "`--set.a 1 --set.a 2`": inMixed("--set.a 1 --set.a 2", { set: { a: [1, 2] } }, { set: { a: "2" } }),
  "`--out 007`, `--out ''`": all(
    inMixed("--out 007", { out: 7 }, { out: "007" }, ours({ out: flag.number() })),
    inMixed("--out ''", { out: 0 }, { out: "" }),
  ),
  "`--out= x`": inMixed("--out= x", { out: "x" }, { out: "", files: ["x"] }, "--out=x"),
  "`--dry-run x`": inMixed("--dry-run x", { dryRun: "x" }, { dryRun: true, files: ["x"] }),
  "`--watch=yes`": inMixed("--watch=yes", { watch: true, files: ["yes"] }, { watch: true }, "--watch yes"),
  "`-`": inMixed("- a", {}, { files: ["-", "a"] }),
  "`''`, as an argument": inMixed("'' a", { files: ["a"] }, { files: ["", "a"] }),
  "`--other x`, with `.allowUnknownOptions()`": differs({
    line: "--other x",
    peer: [inCac((cli) => cli.command("[...files]").allowUnknownOptions()), { other: "x" }],
    ours: [ours({}, { parsing: { ...parsing, unknownFlags: "pass" } }), { files: ["--other", "x"] }],
    nearest: ours({ other: flag.string() }),
  }),
};
