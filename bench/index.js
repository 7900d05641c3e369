// Runs the benchmarks that are named, or all of them. ROUNDS and PEERS narrow a run while tuning.
import { cpus } from "node:os";
import { prepare, scriptArguments } from "../scripts/workspace.js";
import { growth, types } from "./growth.js";
import { ROUNDS } from "./measure.js";
import { batteries, completion, help, large, lazy, small, written, yaml } from "./startup.js";
import { createProject } from "./workspace.js";

const ALL = { small, large, written, lazy, help, batteries, completion, yaml, growth, types };
const chosen = scriptArguments().length > 0 ? scriptArguments() : Object.keys(ALL);
const unknown = chosen.find((name) => !Object.hasOwn(ALL, name));
if (unknown) {
  console.error(`No benchmark is called "${unknown}". There are: ${Object.keys(ALL).join(", ")}`);
  process.exit(2);
}

prepare();
console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. Medians of ${ROUNDS} rounds, with quartiles.`,
);
const project = createProject();
for (const name of chosen) ALL[name](project);
