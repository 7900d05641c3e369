import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { node } from "./process.js";
import { repo } from "./project.js";

export const COMPILERS = ["typescript", "typescript-5"] as const;

/** Compiles a project's TypeScript in place, strictly and with declarations. */
export function compile(dir: string, compiler: (typeof COMPILERS)[number] = "typescript", options = {}) {
  const compilerOptions = {
    target: "es2023",
    lib: ["es2023"],
    module: "nodenext",
    types: ["node"],
    strict: true,
    declaration: true,
    skipLibCheck: true,
    ...options,
  };
  writeFileSync(join(dir, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  return node([join(repo, "node_modules", compiler, "bin/tsc"), "--pretty", "false"], { cwd: dir });
}
