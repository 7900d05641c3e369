import { basename, dirname, join, resolve } from "node:path";
import {
  type CommandInput,
  ExitError,
  type HelpData,
  type HelpRenderer,
  type HelpTarget,
  helpData,
  UsageError,
} from "@bunting/core";
import { printableLine, problemLine, textStyle } from "@bunting/help";
import { leftOver, leftOverBelow, readPage, writePage } from "./disk.js";
import { commandPages, ownPages, type Page, wholePage } from "./pages.js";

interface Request {
  readonly out: string | undefined;
  readonly file: string | undefined;
  readonly check: boolean;
}

type Input = Pick<CommandInput, "command" | "cwd" | "env" | "stdout" | "stderr">;

const REASONS: Readonly<Record<string, string>> = {
  ENOTDIR: "a file stands where a folder is expected",
  EACCES: "permission is denied",
};

/** Leaves out the terminal and the environment, so that the same program gives the same text anywhere. */
const reproducible = ({ env }: Input): HelpTarget => ({
  env: { SOURCE_DATE_EPOCH: env.SOURCE_DATE_EPOCH },
  isTTY: false,
});

const count = (pages: number) => `${pages} ${pages === 1 ? "page" : "pages"}`;

/** Writes or checks pages in a folder. All are read and rendered first, so that a refusal changes nothing. */
async function update(input: Input, folder: string, pages: readonly Page[], check: boolean): Promise<void> {
  const shown = (name: string) => printableLine(join(folder, name));
  const onDisk = <Result>(name: string, act: (path: string) => Result) => {
    try {
      return act(resolve(input.cwd, folder, name));
    } catch (error) {
      const { code = "", message } = error as Error & { code?: string };
      throw new ExitError(`cannot ${check ? "check" : "write"} ${shown(name)}: ${REASONS[code] ?? message}`);
    }
  };

  const stale: { name: string; text: string; exists: boolean }[] = [];
  for (const { name, render } of pages) {
    const previous = onDisk(name, readPage);
    const text = await render({ ...reproducible(input), previous });
    if (text.replaceAll("\r\n", "\n") !== previous) stale.push({ name, text, exists: previous !== undefined });
  }

  if (check && stale.length > 0) {
    const list = stale.map(({ name, exists }) => `  ${shown(name)} ${exists ? "differs" : "is missing"}\n`).join("");
    throw new ExitError(`the docs are out of date:\n${list}Run this again without --check to update them.`);
  }
  for (const { name, text } of stale) onDisk(name, (path) => writePage(path, text));
  const fresh = pages.length - stale.length;
  const outcome = [stale.length > 0 && `${count(stale.length)} written`, fresh > 0 && `${count(fresh)} up to date`];
  input.stdout.write(`${outcome.filter(Boolean).join(", ")}\n`);
}

function checkFolderName({ cwd, stderr }: Input, folder: string, expected: string | undefined): void {
  const name = basename(resolve(cwd, folder));
  if (expected === undefined || name === expected) return;
  stderr.write(
    `${printableLine(`warning: this format needs a folder called "${expected}", and this one is "${name}"`)}\n`,
  );
}

async function updateFolder(input: Input, out: string, renderer: HelpRenderer, tree: HelpData, check: boolean) {
  const files = await renderer.files?.(tree, reproducible(input));
  const pages = files ? ownPages(files) : commandPages(renderer, tree);
  await update(input, out, pages, check);
  const folderName = renderer.folder?.(tree);
  checkFolderName(input, out, folderName);
  const folder = resolve(input.cwd, out);
  const names = pages.map(({ name }) => name);
  const strays = files
    ? leftOverBelow(folder, names, `${folderName ?? tree.name}-`, `.${renderer.extension || "txt"}`)
    : leftOver(folder, names);
  const style = textStyle({}, { env: input.env, isTTY: !!input.stderr.isTTY });
  for (const name of strays) {
    const message = `${printableLine(join(out, name))} is the page of no command, and was left alone`;
    input.stderr.write(`${problemLine("warning", message, style)}\n`);
  }
}

export async function docs(input: Input, { out, file, check }: Request, chosen?: HelpRenderer): Promise<void> {
  if (out === "" || out === "-") throw new UsageError("--out needs the name of a folder");
  if (file === "" || /[\\/]$/.test(file ?? "")) throw new UsageError("--file needs the name of a file");
  const prints = out === undefined && (file === undefined || file === "-");
  if (check && prints) throw new UsageError("--check needs --out DIR or --file FILE, to know what to compare");
  const renderer = chosen ?? (await import("@bunting/help-markdown")).markdownHelp();
  const tree = await helpData(input.command.root, [], { deep: true });
  const render = (target: HelpTarget) => wholePage(renderer, tree, target);

  if (prints) {
    const { isTTY, columns } = input.stdout;
    input.stdout.write(await render(isTTY ? { env: input.env, isTTY, columns } : reproducible(input)));
  } else if (file !== undefined) {
    await update(input, dirname(file), [{ name: basename(file), render }], check);
    checkFolderName(input, dirname(file), renderer.folder?.(tree));
  } else if (out !== undefined) {
    await updateFolder(input, out, renderer, tree, check);
  }
}
