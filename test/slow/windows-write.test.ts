import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeOnWindows, openWindows } from "../support/wine.js";

const HOME = "C:\\users\\Jo Doe";
const REPO = `${HOME}\\repo`;
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

const FILES = {
  "C:\\app.mjs": `import { command, flag, main, withBatteries } from "@bunting/cli";
    const flags = { port: flag.int(), out: flag.path(), far: flag.path(), env: flag.map(), token: flag.string({ secret: true }) };
    const app = command({ name: "app", flags, run: ({ flags }) => console.log(JSON.stringify(flags)) });
    await main(withBatteries(app, { writeConfig: true }));`,
  "C:\\many.mjs": `import { execFile } from "node:child_process";
    import { promisify } from "node:util";
    const set = (at) => promisify(execFile)(process.execPath, ["C:\\\\app.mjs", "config", "set", "env.k" + at, "x", "--config", at % 2 ? "many.yaml" : "MANY.YAML"]);
    await Promise.all(Array.from({ length: 8 }, (_, at) => set(at)));`,
  "C:\\protect.mjs": `import { chmodSync } from "node:fs"; chmodSync("fixed.yaml", 0o444);`,
  [`${REPO}\\.app.yaml`]: utf16("# mine\r\nport: 1 # kept\r\n"),
  [`${REPO}\\many.yaml`]: "# mine\r\n",
  [`${REPO}\\fixed.yaml`]: "port: 1\r\n",
  [`${REPO}\\web\\.keep`]: "",
};

describeOnWindows("writing config on Windows", () => {
  test("replaces and makes files, keeps their encoding, and lets writers take turns", async () => {
    const windows = await openWindows(FILES);
    const env = { USERPROFILE: HOME, APPDATA: `${HOME}\\AppData\\Roaming` };
    const app = (line: string, cwd = REPO) => ({
      words: ["C:\\app.mjs", ...line.split(" ").filter(Boolean)],
      cwd,
      env,
    });
    const { fixed, ...ended } = await windows.run({
      port: app("config set port 2 --project"),
      near: app("config set out dist\\js --project", `${REPO}\\web`),
      far: app("config set far D:\\cache --project"),
      token: { ...app("config set token -"), input: "hunter2\r\n" },
      read: app(""),
      many: { words: ["C:\\many.mjs"], cwd: REPO, env },
      protect: { words: ["C:\\protect.mjs"], cwd: REPO },
      fixed: app("config set port 2 --config fixed.yaml"),
    });
    for (const each of Object.values(ended)) expect(each).toMatchObject({ exitCode: 0, stderr: "" });
    const read = (name: string) => readFileSync(windows.local(`${REPO}\\${name}`));
    expect(read(".app.yaml")).toEqual(utf16("# mine\r\nport: 2 # kept\r\nout: web/dist/js\r\nfar: D:\\cache\r\n"));
    expect(JSON.parse(ended.read.stdout)).toMatchObject({ out: `${REPO}\\web\\dist\\js`, token: "hunter2" });
    expect(ended.token.stdout).toBe(`Set token in ${env.APPDATA}\\app\\config.yaml\n`);
    expect(`${read("many.yaml")}`).toMatch(/^# mine\r\nenv:\r\n( {2}k\d: x\r\n){8}$/);
    expect([fixed.stderr, `${read("fixed.yaml")}`]).toEqual([expect.stringContaining("read-only"), "port: 1\r\n"]);
    expect(readdirSync(windows.local(REPO)).sort()).toEqual([".app.yaml", "fixed.yaml", "many.yaml", "web"]);
  }, 400_000);
});
