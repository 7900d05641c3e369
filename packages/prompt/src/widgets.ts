import { type Readable, Writable } from "node:stream";
import type { Answer, Choice, Question } from "@bunting/core/addon";
import { wrap } from "@bunting/help";
import { autocomplete, isCancel, multiselect, password, select, text } from "@clack/prompts";
import { isTypable, rowsFor, type Suggester } from "./suggestions.js";
import { type Terminal, withKeys } from "./terminal.js";
import { linesOf, shown } from "./wording.js";

/** The width of the symbol or the bar that starts each line of a widget. */
const MARGIN = 3;
const MOST_ITEMS = 10;

// biome-ignore lint/suspicious/noControlCharactersInRegex: it is how a colour code starts
const COLOR = /\x1b\[[\d;]*m/g;

interface Common {
  readonly message: string;
  readonly input: Readable;
  readonly output: Writable;
  readonly signal: AbortSignal;
  readonly withGuide: boolean;
}

/** Standard error as a widget needs it: with a size, even where the terminal tells none, and no colour if unwanted. */
function screen({ stderr, env }: Terminal): Writable & { readonly columns: number } {
  const output = new Writable({
    decodeStrings: false,
    write(chunk: string, _encoding, done) {
      stderr.write(env.NO_COLOR ? chunk.replace(COLOR, "") : chunk);
      done();
    },
  });
  return Object.defineProperties(output, {
    columns: { get: () => stderr.columns || 80 },
    rows: { get: () => stderr.rows || 24 },
  }) as Writable & { readonly columns: number };
}

/** `indent` is for the widgets that do not line up a message's further lines themselves. */
function draw<Result>(
  question: Question,
  terminal: Terminal,
  indent: number,
  widget: (common: Common) => Promise<Result | symbol>,
): Promise<Result> {
  const output = screen(terminal);
  const lines = linesOf(question).flatMap((line) => wrap(line, Math.max(output.columns - MARGIN - 1, 1)));
  const message = lines.join(`\n${" ".repeat(indent)}`);
  return withKeys(terminal, true, async (input, signal) => {
    const result = await widget({ message, input, output, signal, withGuide: true });
    return isCancel(result) ? undefined : ((result ?? "") as Result);
  });
}

export function textWidget(question: Question, suggestions: readonly Choice[], terminal: Terminal): Promise<string> {
  const { secret, suggestPaths } = question;
  const suggest: Suggester = (typed) => suggestPaths?.(typed).map((value) => ({ value })) ?? suggestions;
  return draw<string>(question, terminal, MARGIN, (common) => {
    if (secret) return password({ ...common, mask: "" });
    if (!suggestPaths && !suggestions.some(isTypable)) return text(common);
    return autocomplete({ ...common, maxItems: MOST_ITEMS, completeOnTab: true, options: rowsFor(suggest) });
  });
}

export function choiceWidget(question: Question, terminal: Terminal): Promise<Answer> {
  const { choices = [], initial, multiple, optional, defaultText } = question;
  const options = choices.map(shown);
  const initialValues = typeof initial === "object" ? [...initial] : [];
  const none =
    optional && initialValues.length === 0 ? [{ value: "", label: defaultText ? "(default)" : "(none)" }] : [];
  return draw<Answer>(question, terminal, 0, (common) =>
    multiple
      ? multiselect({ ...common, options, initialValues, required: false, maxItems: MOST_ITEMS })
      : select({
          ...common,
          options: [...none, ...options],
          initialValue: initialValues[0] ?? "",
          maxItems: MOST_ITEMS,
        }),
  );
}
