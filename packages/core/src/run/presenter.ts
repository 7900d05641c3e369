import type { CommandInput } from "../definition/command-types.js";
import type { OutputStream } from "../definition/streams.js";
import { toJson } from "../report/json.js";
import type { Presenter, Run } from "../state/run.js";
import type { Level } from "../tree/model.js";
import { descendants } from "../tree/walk.js";
import { parseBoolean } from "../values/boolean.js";
import { divertOutput } from "./divert.js";
import { isStream, pump } from "./pump.js";

/** Whether the line asks for JSON. An ancestor's `--json` counts only for a command that has one too. */
function wantsJson({ line }: Run): boolean {
  const { level, mentions, faults } = line;
  const mention = level.lineage.flatMap(({ jsonFlag }) => (jsonFlag && mentions.get(jsonFlag)) || []).at(-1);
  // Ahead of the command's name the flag is refused, and a script must be able to read why.
  if (!mention) return !!level.jsonFlag && faults.some((fault) => (fault as { word?: string }).word === "--json");
  const { slot, spelling, text = "true" } = mention;
  const read = parseBoolean(text);
  if (!level.jsonFlag) faults.push({ code: "misplaced-flag", level, spelling, command: level.name });
  else if ("reason" in read) {
    const origin = { kind: "argv", name: spelling } as const;
    faults.push({ code: "invalid-value", slot, origin, secret: false, given: text, refusal: read });
  }
  return "value" in read && read.value;
}

function presenter(run: Run, json: OutputStream | undefined): Presenter {
  const outcome: Presenter["outcome"] = {};
  let pending: (() => Promise<unknown>) | undefined;
  const print = async (data: unknown, input: CommandInput, indent?: number): Promise<unknown> => {
    const text = json ? `${toJson(data, indent)}\n` : await run.line.level.definition.output?.(data, input);
    return typeof text !== "string" || (json ?? run.host.stdout).write(text);
  };
  return {
    outcome,
    async take(returned, input) {
      const data = await returned;
      if (!isStream(data)) {
        outcome.result = data;
        pending = () => print(data, input, 2);
        return;
      }
      const items: unknown[] = [];
      outcome.result = items;
      pending = undefined;
      await pump(data, run.host, json ?? run.host.stdout, (item) => {
        if (!run.host.isMain) items.push(item);
        return print(item, input);
      });
    },
    async show() {
      await pending?.();
    },
  };
}

/** Sets a run up to print its command's result, as text or as JSON. */
export function present(run: Run): void {
  const json = wantsJson(run) ? divertOutput(run) : undefined;
  if (run.line.level.definition.output) run.presenter = presenter(run, json);
}

async function hasJsonBelow(top: Level): Promise<boolean> {
  for await (const { jsonFlag } of descendants(top)) if (jsonFlag) return true;
  return false;
}

/** The line names no command, and has `--json`. Its error is JSON if a command that it may mean has the flag. */
export async function answerStopInJson(run: Run): Promise<void> {
  // A command that cannot be loaded must not replace the error.
  if (await hasJsonBelow(run.line.named).catch(() => false)) divertOutput(run);
}
