// Releases every package at one new version: checks, applies the changesets, commits, publishes and tags.
import { execFileSync } from "node:child_process";
import { pnpm, prepare, root } from "./workspace.js";

const run = (program, ...words) => execFileSync(program, words, { cwd: root, stdio: "inherit" });

if (execFileSync("git", ["status", "--porcelain"], { cwd: root }).length > 0) {
  console.error("Commit or put away your changes first.");
  process.exit(1);
}
run("bash", ".ci/run");
pnpm("exec", "changeset", "version");
pnpm("format");
prepare();
run("git", "add", "--all");
run("git", "commit", "--allow-empty", "--message", "Release");
pnpm("exec", "changeset", "publish");
console.log("Published. Push the commit and its tags with: git push --follow-tags");
