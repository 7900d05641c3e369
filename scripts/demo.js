// Builds the demo and runs it. With no arguments it counts this repository.
import { prepare, root, scriptArguments } from "./workspace.js";

prepare("--filter=tally");
const words = scriptArguments();
// npm moves to the top of the repository, and a relative path means the folder where the user stood.
process.chdir(process.env.INIT_CWD ?? ".");
process.argv.splice(2, Infinity, ...(words.length > 0 ? words : ["count", "--exclude=dist", "--exclude=.turbo", root]));
await import("../apps/demo/dist/main.js");
