import { withBatteries } from "@bunting/cli";
import { parseUnfinished } from "@bunting/cli/addon";
import { expect, test } from "vitest";
import { writer } from "./writer.js";

const { root, dir } = writer({ "repo/web/a.txt": "", "repo/b.txt": "" });
const tool = withBatteries(root, { writeConfig: true });

async function offers(text: string) {
  const words = text.split(" ");
  const partial = words.pop() as string;
  const line = await parseUnfinished(tool, words, partial);
  const input = {
    ...(await line.values()),
    partial,
    cwd: `${dir}/repo`,
    env: {},
    signal: new AbortController().signal,
  };
  const all = await line.parameters[0].options.complete(input);
  return all.map((each) => each.value ?? each).filter((value) => value.startsWith(partial));
}

test.each([
  ["get s", ["size", "sourcemap", "serve.port", "serve.format"]],
  ["unset serve.re", ["serve.region", "serve.retries"]],
  ["set b", ["big", "build.jobs"]],
  ["set list.o", ["list.out", "list.owner"]],
  ["set f", []],
  ["set i", []],
  ["set serve.format ", ["text", "json"]],
  ["set serve.format json ", []],
  ["set color ", ["true", "false"]],
  ["set zone ", ["zone-0"]],
  ["set out ", ["b.txt", "web/"]],
  ["set out web/", ["web/a.txt"]],
  ["set token ", []],
  ["set unknown ", []],
])("Tab after config %j", async (text, expected) => {
  expect(await offers(`config ${text}`)).toEqual(expected);
});
