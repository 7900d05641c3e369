import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { workspaceSources } from "../scripts/build/workspace.js";
import { repo } from "./support/project.js";

const read = (...path) => readFileSync(join(repo, ...path), "utf8");
const root = JSON.parse(read("package.json"));
const names = readdirSync(join(repo, "packages"));

/** Which of ours a package may use, by the first pattern that its name matches. */
const MAY_USE = [
  [/^(lexer|help)$/, /^$/],
  [/^core$/, /^(lexer|help)$/],
  [/^(testing|config|completion|mcp)$/, /^core$/],
  [/^help-docs$/, /^(core|help|help-markdown)$/],
  [/^help-/, /^help$/],
  [/^(config-inspect|prompt)$/, /^(core|help)$/],
  [/^config-vault$/, /^(core|config|config-json)$/],
  [/^config-/, /^(core|config)$/],
  [/^completion-/, /^(core|completion)$/],
  [/^build$/, /^core$/],
  [/^cli$/, /./],
];

describe.each(names)("%s", (name) => {
  const manifest = JSON.parse(read("packages", name, "package.json"));
  const { dependencies = {}, peerDependencies = {}, devDependencies = {} } = manifest;
  const sources = readdirSync(join(repo, "packages", name, "src"), { recursive: true }).filter((file) =>
    file.endsWith(".ts"),
  );
  const imported = sources
    .flatMap((file) => [
      ...read("packages", name, "src", file).matchAll(/^[^*\n]*(?:\bfrom |\bimport\()"((?:@[^/"]+\/)?[\w-]+)[/"]/gm),
    ])
    .map(([, id]) => id);

  test("has the common shape", () => {
    expect(manifest).toMatchObject({
      name: `@bunting/${name}`,
      version: JSON.parse(read("packages/core/package.json")).version,
      description: expect.stringMatching(/\w/),
      license: "MIT",
      type: "module",
      sideEffects: false,
      engines: root.engines,
      files: ["dist"],
    });
    expect(manifest.scripts).toEqual({ build: "node ../../scripts/build/package.js" });
    expect(existsSync(join(repo, "packages", name, "README.md"))).toBe(true);
    expect(read("README.md")).toContain(`(packages/${name})`);
  });

  test("imports run one way, and each is declared", () => {
    const [, allowed] = MAY_USE.find(([pattern]) => pattern.test(name));
    for (const id of imported) {
      if (id.startsWith("@bunting/")) expect(id.slice("@bunting/".length)).toMatch(allowed);
      expect({ ...dependencies, ...peerDependencies, ...devDependencies }).toHaveProperty([id]);
    }
    expect("@bunting/core" in dependencies).toBe(name === "cli" || name === "build");
  });

  test("the root exports each entry by the same name, for an install from git", () => {
    // These two are the root's own entries, and the third is a program.
    const entries = /^(core|cli|build)$/.test(name) ? [] : Object.keys(manifest.exports);
    for (const entry of entries.filter((each) => each !== "./package.json")) {
      const subpath = `./${name}${entry.slice(1)}`;
      if (existsSync(join(repo, "packages/cli/src", `${subpath}.ts`))) continue;
      const file = `./dist/${name}/${entry.slice(2) || "index"}`;
      expect(root.exports[subpath], subpath).toEqual({ types: `${file}.d.ts`, default: `${file}.js` });
    }
  });

  test("the root has each library that it inlines, for an install from git", () => {
    const inlined = imported.filter(
      (id) => !id.startsWith("@bunting/") && !(id in peerDependencies) && !(id in dependencies),
    );
    expect(inlined.map((id) => [id, root.devDependencies[id]])).toEqual(inlined.map((id) => [id, devDependencies[id]]));
    expect(Object.keys(dependencies).filter((id) => !id.startsWith("@bunting/"))).toEqual(
      name === "build" ? ["rolldown"] : [],
    );
  });
});

test("a library's file that is imported by its path is found at the root, for an install from git", () => {
  const imports = names.flatMap((name) =>
    readdirSync(join(repo, "packages", name, "src"), { recursive: true })
      .filter((file) => /\.[jt]s$/.test(file))
      .flatMap((file) =>
        [...read("packages", name, "src", file).matchAll(/from "(\.[^"]*node_modules[^"]*)"/g)].map(([, id]) => ({
          id,
          importer: join(repo, "packages", `${name}-with-nothing-installed`, "src", file),
        })),
      ),
  );
  expect(imports).not.toEqual([]);
  const { resolveId } = workspaceSources();
  expect(imports.filter(({ id, importer }) => !existsSync(resolveId(id, importer) ?? ""))).toEqual([]);
});

test("the lockfile names no registry", () => {
  expect(read("pnpm-lock.yaml")).not.toMatch(/tarball:/);
});

test("each changeset names packages that exist", () => {
  const pattern = new RegExp(`^---\n("@bunting/(${names.join("|")})": (patch|minor|major)\n)+---\n\n\\S`);
  const changesets = readdirSync(join(repo, ".changeset")).filter((file) => file.endsWith(".md"));
  expect(changesets.filter((file) => !pattern.test(read(".changeset", file)))).toEqual([]);
});
