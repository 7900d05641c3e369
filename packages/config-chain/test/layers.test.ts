import { chownSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fromMap } from "@bunting/config";
import { chain, type DiscoverOptions, discover } from "@bunting/config-chain";
import { tomlFormat } from "@bunting/config-toml";
import { yamlFormat } from "@bunting/config-yaml";
import { command, type Env, flag } from "@bunting/core";
import { inspector } from "@bunting/core/addon";
import { describe, expect, test } from "vitest";
import { node } from "../../../test/support/process.js";
import { folder, project } from "../../../test/support/project.js";
import { read } from "../../config/test/support.js";

const flags = { a: flag.int(), b: flag.int(), c: flag.int() };

describe("chain", () => {
  const layers = chain(
    undefined,
    fromMap({ a: 0, b: null }),
    chain(fromMap({ a: 2, b: 2 }), () => "3"),
  );

  test("takes the first value for each flag", async () => {
    expect((await read(layers, flags)).flags).toEqual({ a: 0, b: 2, c: 3 });
  });

  test("does the same among a flag's sources", async () => {
    const own = { a: flag.int({ sources: [layers] }), c: flag.int({ sources: [layers] }) };
    expect(await read(chain(), own)).toMatchObject({ flags: { a: 0, c: 3 }, origins: { c: { name: "config" } } });
  });

  test("lets a higher layer settle exclusive flags", async () => {
    const config = () => chain(fromMap({ b: 1 }), fromMap({ a: 2 }));
    const root = command({ flags, constraints: [{ exclusive: ["a", "b"] }], config });
    const { settings, problems } = await inspector(root).resolve([]);
    expect([settings.map(({ value }) => value), problems]).toEqual([[undefined, 1, undefined], []]);
  });

  test("has the keys of a lower layer checked", async () => {
    const config = chain(fromMap({ port: 1 }), fromMap({ prot: 2 }, { name: "low" }));
    expect((await read(config, { port: flag.int() })).stderr).toContain('low: unknown key "prot"');
  });
});

describe("discover", () => {
  const formats = [yamlFormat, tomlFormat];
  const find = (dir: string, options: Partial<DiscoverOptions> = {}, env: Env = {}) =>
    read(discover({ name: "app", formats, systemDir: join(dir, "etc"), ...options }), flags, {
      cwd: join(dir, "work/sub"),
      env: { HOME: join(dir, "home"), ...env },
    });

  test("layers the nearest project file, the user's and the system's", async () => {
    const dir = folder({
      "work/.app.toml": "a = 1",
      ".app.yaml": "b: 9",
      "home/.config/app/config.yml": "a: 2\nb: 2",
      "xdg/app/config.toml": "b = 4",
      "etc/app/config.yaml": "a: 3\nb: 3\nc: 3",
    });
    expect(await find(dir)).toMatchObject({
      flags: { a: 1, b: 2, c: 3 },
      origins: { a: { name: join(dir, "work/.app.toml"), line: 1 } },
    });
    expect((await find(dir, {}, { XDG_CONFIG_HOME: join(dir, "xdg") })).flags.b).toBe(4);
    expect((await find(dir, {}, { XDG_CONFIG_HOME: "../../xdg" })).flags.b).toBe(2);
  });

  test("runs with no file anywhere, also where a folder on the way is a file", async () => {
    expect(await find(folder({ "etc/app": "" }))).toMatchObject({ exitCode: 0, stderr: "" });
  });

  test("refuses two files side by side, and names both", async () => {
    const dir = folder({ "work/.app.yaml": "", "work/.app.toml": "" });
    const error = `${dir}/work/.app.yaml: this config file stands beside ${dir}/work/.app.toml; keep only one`;
    expect(await find(dir)).toMatchObject({ exitCode: 2, error });
  });

  test("reports a broken link", async () => {
    const dir = folder();
    symlinkSync("gone", join(dir, ".app.yaml"));
    expect((await find(dir)).error).toBe(`${dir}/.app.yaml: no such config file`);
  });

  // Only root can give a file away.
  describe.skipIf(process.geteuid?.() !== 0)("another user's file", () => {
    test.each(["work/.app.yaml", "work"])("is skipped in a parent folder when that user owns %s", async (owned) => {
      const dir = folder({ "work/.app.yaml": "a: 1", ".app.yaml": "a: 2" });
      chownSync(join(dir, owned), 4242, 4242);
      expect(await find(dir, { trust: () => false })).toMatchObject({
        flags: { a: 2 },
        stderr: `warning: skipped the config file ${dir}/work/.app.yaml: another user owns it or its folder\n`,
      });
      for (const trust of [true, (path: string) => path === join(dir, "work/.app.yaml")]) {
        expect(await find(dir, { trust })).toMatchObject({ flags: { a: 1 }, stderr: "" });
      }
    });

    test("is read in the working folder", async () => {
      const dir = folder({ "work/sub/.app.yaml": "a: 1" });
      chownSync(join(dir, "work/sub/.app.yaml"), 4242, 4242);
      expect((await find(dir)).flags.a).toBe(1);
    });
  });

  test("on Windows ends at the home folder, and looks in APPDATA", async () => {
    const places = async (env: Env, options?: Partial<DiscoverOptions>) => {
      const config = () => discover({ name: "app", formats: [tomlFormat], platform: "win32", ...options });
      const { lookups } = await inspector(command({ config }), { cwd: "C:\\Users\\Me\\code", env }).resolve([]);
      return lookups.map(({ name }) => name);
    };
    const project = ["C:\\Users\\Me\\code\\.app.toml", "C:\\Users\\Me\\.app.toml"];
    expect(await places({ USERPROFILE: "c:\\users\\me\\", APPDATA: "D:\\Roaming" })).toEqual([
      ...project,
      "D:\\Roaming\\app\\config.toml",
    ]);
    expect(await places({}, { home: "C:\\Users\\Me", systemDir: "C:\\ProgramData" })).toEqual([
      ...project,
      "C:\\Users\\Me\\AppData\\Roaming\\app\\config.toml",
      "C:\\ProgramData\\app\\config.toml",
    ]);
  });

  test("loads nothing more until a file is there, and then only its parser", async () => {
    const cwd = project({
      "hooks.js": `import { writeSync } from "node:fs";
        export const load = (url, context, next) => (writeSync(1, url + "\\n"), next(url, context));`,
      "app.js": `import { register } from "node:module";
        import { tomlFormat } from "@bunting/config-toml";
        import { yamlFormat } from "@bunting/config-yaml";
        import { command, main } from "@bunting/core";
        register("./hooks.js", import.meta.url);
        const { discover } = await import("@bunting/config-chain");
        const config = () => discover({ name: process.env.NAME, formats: [yamlFormat, tomlFormat], systemDir: "etc" });
        await main(command({ config, run() {} }));`,
      ".there.toml": "",
      ".simple.yaml": "# note\nx-a:\n  b: [1, 'c']\n  d:\n    - e # note\n",
    });
    const loaded = async (NAME: string) =>
      (await node(["app.js"], { cwd, env: { NAME } })).stdout.match(/config[\w-]*\/dist\/\w+/g);
    expect(await loaded("absent")).toEqual(["config-chain/dist/index"]);
    expect((await loaded("simple"))?.slice(2)).toEqual(["config-yaml/dist/parse"]);
    expect(await loaded("there")).toEqual([
      "config-chain/dist/index",
      "config-chain/dist/found",
      "config-toml/dist/parse",
    ]);
  });
});
