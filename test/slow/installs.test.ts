import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { exec, node } from "../support/process.js";
import { folder, repo } from "../support/project.js";
import { launcher, tool } from "../support/runtimes.js";

// These install from the registry, outside the checkout, as a user does.

const { packageManager } = JSON.parse(readFileSync(join(repo, "package.json"), "utf8"));
const names = readdirSync(join(repo, "packages"));
const tarballs = folder();
const tarball = (name) =>
  join(
    tarballs,
    readdirSync(tarballs).find((file) => new RegExp(`^bunting-${name}-\\d`).test(file)),
  );

/** Installs packages by name. Overrides lead their own dependencies to the tarballs, as a registry would. */
async function install(manager, wanted, files, others = {}) {
  const specs = (list) => Object.fromEntries(list.map((name) => [`@bunting/${name}`, `file:${tarball(name)}`]));
  const manifest = {
    type: "module",
    dependencies: { ...specs(wanted), ...others },
    overrides: specs(names),
    pnpm: { overrides: specs(names) },
  };
  const cwd = folder({
    ...files,
    "package.json": JSON.stringify(manifest),
    ".npmrc": manager === "pnpm" ? "hoist=false\n" : "",
  });
  if (manager === "npm") await tool(cwd, "npm", "install");
  else await tool(cwd, "npx", "--yes", packageManager, "install", "--no-frozen-lockfile");
  return cwd;
}

const program = (head, options = "", root = "app") => `${head}
  export const app = command({
    name: "app",
    description: "A small program",
    flags: { port: flag.int({ default: 1 }), dir: flag.path({ exists: true, default: "." }) },
    ${options}
    run: ({ flags, stdout }) => stdout.write(\`port \${flags.port + 0}\\n\`),
  });
  void main(${root});`;
const CORE = 'import { command, flag, main } from "@bunting/core";';
const batteries = (from) =>
  program(`import { command, flag, main, withBatteries } from "${from}";`, "", "withBatteries(app)");
const TAB = { words: ["completion", "__complete", "--exchange=1"], env: { BUNTING_WORDS: ":--po" } };

/** What a program with batteries must do, however it is installed or run. */
async function expectBatteries(cwd, [runtime, ...lead]) {
  writeFileSync(join(cwd, ".app.yaml"), "port: 7\n");
  const run = (words, env?) => exec(runtime, [...lead, ...words], { cwd, env: { HOME: cwd, NO_COLOR: "1", ...env } });
  expect(await run([])).toMatchObject({ exitCode: 0, stdout: "port 7\n", stderr: "" });
  expect(await run(["--help"])).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("--port PORT") });
  expect(await run(["--prot"])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("did you mean --port?") });
  expect((await run(["config", "explain"])).stdout).toContain(".app.yaml:1");
  expect((await run(["docs"])).stdout).toContain("# app");
  expect((await run(TAB.words, TAB.env)).stdout).toContain("word\t--port");
}

beforeAll(() =>
  tool(repo, "npx", "--yes", packageManager, "--filter=./packages/*", "pack", "--pack-destination", tarballs),
);

test.each(names)("%s packs whole", async (name) => {
  const files = (await tool(tarballs, "tar", "-tzf", tarball(name)))
    .trim()
    .split("\n")
    .map((path) => path.replace("package/", ""));
  const maps = files
    .filter((file) => /^dist\/index\.js$/.test(file) || (name !== "cli" && file.endsWith(".js")))
    // Core's second build, for bundlers, has no map.
    .filter((file) => !(name === "core" && file.startsWith("dist/whole")))
    .map((file) => `${file}.map`);
  const entries = name === "build" ? ["dist/bunting.js"] : ["dist/index.js", "dist/index.d.ts"];
  expect(files).toEqual(expect.arrayContaining(["README.md", "LICENSE", ...entries, ...maps]));
  expect(await tool(tarballs, "tar", "-xzOf", tarball(name), "package/package.json")).not.toContain("workspace:");
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball(name))).buffer },
    level: "warning",
  });
  expect(messages).toEqual([]);
});

describe.each(["npm", "pnpm"])("with %s", (manager) => {
  test("core alone has no dependencies, and runs under import and require", async () => {
    const required = program('const { command, flag, main } = require("@bunting/core");').replace("export ", "");
    const cwd = await install(manager, ["core"], { "app.js": program(CORE), "app.cjs": required });
    const store = join(cwd, manager === "npm" ? "node_modules" : "node_modules/.pnpm");
    expect(readdirSync(store).filter((name) => !/^(\.|lock)/.test(name))).toHaveLength(1);
    expect(readdirSync(join(cwd, "node_modules/@bunting"))).toEqual(["core"]);
    for (const file of ["app.js", "app.cjs"]) {
      expect(await node([file, "--port", "2"], { cwd })).toMatchObject({ stdout: "port 2\n", stderr: "" });
      expect((await node([file, "--help"], { cwd })).stdout).toContain("A small program");
    }
  });

  test("core with config-yaml", async () => {
    const source = program(
      `${CORE} import { yamlFile } from "@bunting/config-yaml";`,
      'config: () => yamlFile("a.yaml"),',
    );
    const cwd = await install(manager, ["core", "config-yaml"], { "app.js": source, "a.yaml": "port: 3" });
    expect(await node(["app.js"], { cwd })).toMatchObject({ stdout: "port 3\n", stderr: "" });
  });

  test("core with help-man", async () => {
    const source = program(`${CORE} import { manHelp } from "@bunting/help-man";`, "help: manHelp(),");
    const cwd = await install(manager, ["core", "help-man"], { "app.js": source });
    expect((await node(["app.js", "-h"], { cwd })).stdout).toContain("SYNOPSIS");
  });

  test("cli, without the AWS SDK", async () => {
    const cwd = await install(manager, ["cli"], { "app.js": batteries("@bunting/cli") });
    await expectBatteries(cwd, [process.execPath, "app.js"]);
    expect(await tool(cwd, "find", "node_modules", "-maxdepth", "2", "-name", "@aws*")).toBe("");
  });
});

describe("one program", () => {
  const everySubpath = (from) =>
    names
      .filter((name) => !["core", "cli", "lexer", "build"].includes(name))
      .map((name, index) => `export * as all${index} from "${from}/${name}";`)
      .join("\n");
  let cwd: string;
  let tools: string;
  beforeAll(async () => {
    const source = batteries("@bunting/cli");
    cwd = await install(
      "npm",
      ["cli"],
      { "app.js": source, "app.ts": source, "all.ts": everySubpath("@bunting/cli") },
      { "@types/node": "20" },
    );
    const dependencies = { ts59: "npm:typescript@5.9", typescript: "latest" };
    tools = join(folder({ "package.json": JSON.stringify({ dependencies }) }), "node_modules");
    await tool(join(tools, ".."), "npm", "install", "--no-bin-links");
  });

  test.each(["Node 22", "Node 24", "Node 26", "Bun", "Deno"] as const)("runs on %s", async (name) => {
    await expectBatteries(cwd, [...(await launcher(name)), "app.js"]);
  });

  const settings = ["ts59", "typescript"].flatMap((compiler) =>
    [
      ["nodenext", "nodenext"],
      ["preserve", "bundler"],
    ].flatMap((mode) => [false, true].map((exact) => [compiler, ...mode, exact])),
  );
  test.each(settings)(
    "type-checks on %s with %s and %s, exactOptionalPropertyTypes %s",
    async (compiler, module, moduleResolution, exactOptionalPropertyTypes) => {
      const compilerOptions = {
        module,
        moduleResolution,
        exactOptionalPropertyTypes,
        target: "es2022",
        lib: ["es2022"],
        types: ["node"],
        strict: true,
        declaration: true,
        noEmit: true,
      };
      writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["app.ts", "all.ts"] }));
      expect(await node([join(tools, compiler, "bin/tsc")], { cwd })).toMatchObject({ stdout: "", exitCode: 0 });
    },
  );

  test.each([
    ["esm", "app.mjs"],
    ["cjs", "app.cjs"],
  ])("works bundled to one %s file by esbuild", async (format, file) => {
    const alone = folder();
    const { warnings } = buildSync({
      entryPoints: [join(cwd, "app.js")],
      bundle: true,
      platform: "node",
      format,
      outfile: join(alone, file),
    });
    expect(warnings).toEqual([]);
    await expectBatteries(alone, [process.execPath, file]);
  });

  test("the repository installs from git as `bunting`", async () => {
    // A repository of the files as they are now, committed or not.
    const source = folder();
    for (const file of (await tool(repo, "git", "ls-files", "--cached", "--others", "--exclude-standard", "-z")).split(
      "\0",
    )) {
      if (file && existsSync(join(repo, file))) cpSync(join(repo, file), join(source, file));
    }
    await tool(
      source,
      "sh",
      "-c",
      "git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test",
    );
    const compilerOptions = { module: "nodenext", strict: true, declaration: true, types: [], outDir: "out" };
    const user = folder({
      "package.json": '{ "type": "module" }',
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "app.ts": batteries("bunting"),
      "all.ts": everySubpath("bunting"),
    });
    await tool(user, "npm", "install", `git+file://${source}`);
    expect(await node([join(tools, "typescript/bin/tsc")], { cwd: user })).toMatchObject({ stdout: "", exitCode: 0 });
    expect(await node(["out/all.js"], { cwd: user })).toMatchObject({ exitCode: 0, stderr: "" });
    await expectBatteries(user, [process.execPath, "out/app.js"]);

    // It has the program `bunting`, which says how to get the bundler.
    const build = () => exec(join(user, "node_modules/.bin/bunting"), ["build", "app.ts"], { cwd: user });
    const [, spec] = /add it with: npm install --save-dev "(rolldown@.*)"/.exec((await build()).stderr);
    await tool(user, "npm", "install", "--save-dev", spec);
    expect(await build()).toMatchObject({ exitCode: 0, stderr: "" });
    await expectBatteries(user, [process.execPath, "dist/app.js"]);
  });
});
