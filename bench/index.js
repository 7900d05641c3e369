// Runs the benchmarks that are named, or all of them. ROUNDS, PEERS and NODES narrow a run while tuning.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { prepare, scriptArguments } from "../scripts/workspace.js";
import { built } from "./built.js";
import { growth, types } from "./growth.js";
import { json } from "./json.js";
import { mcp } from "./mcp.js";
import { ROUNDS } from "./measure.js";
import { nodeBinary } from "./nodes.js";
import {
  batteries,
  completion,
  configured,
  help,
  large,
  lazy,
  prompts,
  small,
  typical,
  written,
  yaml,
} from "./startup.js";
import { stream } from "./stream.js";
import { createProject } from "./workspace.js";
import { write } from "./write.js";

const ALL = {
  small,
  large,
  help,
  typical,
  written,
  lazy,
  batteries,
  prompts,
  configured,
  completion,
  yaml,
  json,
  built,
  mcp,
  write,
  growth,
  stream,
  types,
};
/** These run on every version of Node, and the others on the first. */
const ON_EACH_NODE = ["small", "large", "help", "built"];
const majors = (process.env.NODES ?? "20,24,26").split(",");
const chosen = scriptArguments().length > 0 ? scriptArguments() : Object.keys(ALL);
const unknown = chosen.find((name) => !Object.hasOwn(ALL, name));
if (unknown) {
  console.error(`No benchmark is called "${unknown}". There are: ${Object.keys(ALL).join(", ")}`);
  process.exit(2);
}

prepare();
console.log(`${cpus().length} x ${cpus()[0]?.model}. Medians of ${ROUNDS} rounds, with quartiles.`);
const project = createProject();
for (const major of majors) {
  const names = chosen.filter((name) => major === majors[0] || ON_EACH_NODE.includes(name));
  if (names.length === 0) break;
  const node = nodeBinary(major, project.dir);
  console.log(`\n# Node ${execFileSync(node, ["--version"], { encoding: "utf8" }).trim()}`);
  for (const name of names) ALL[name]({ ...project, node });
}
