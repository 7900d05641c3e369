import { styleText } from "node:util";
import type { Answer, Question } from "@bunting/core/addon";
import { plainChoice, plainText } from "./plain.js";
import type { Terminal } from "./terminal.js";
import { dropTypeAhead } from "./type-ahead.js";
import { choiceWidget, textWidget } from "./widgets.js";

const isDumb = ({ env }: Terminal) => env.TERM === "dumb";

/** The library styles its text only if standard output, where we draw nothing, takes colour. */
const hasColor = ({ env }: Terminal) => !env.NO_COLOR && styleText("dim", "text") !== "text";

async function askText(question: Question, terminal: Terminal): Promise<string> {
  const suggestions = (await question.suggest?.()) ?? [];
  return (isDumb(terminal) ? plainText : textWidget)(question, suggestions, terminal);
}

/** The further lines of a pasted secret must neither be lost unnoticed, nor be shown as the next answer. */
async function askSecret(question: Question, terminal: Terminal): Promise<string> {
  let isCut = false;
  const onSurplus = () => {
    isCut = true;
  };
  const line = await askText(question, { ...terminal, onSurplus });
  return isCut ? askSecret({ ...question, problem: "expected one line" }, terminal) : line;
}

/** Takes a whole line. The library's own widget agrees at the first `y`, and leaves the rest to the next question. */
async function askYesOrNo(question: Question, terminal: Terminal): Promise<Answer> {
  for (let { problem } = question; ; problem = "expected y or n") {
    const line = (await askText({ ...question, problem }, terminal)).trim();
    if (line === "") return line;
    if (/^(y|yes|true)$/i.test(line)) return true;
    if (/^(n|no|false)$/i.test(line)) return false;
  }
}

/** Asks a question in the way that suits its kind and the terminal. */
export async function askPerson(question: Question, terminal: Terminal): Promise<Answer> {
  // A `y` that was typed before the question showed was meant for something else.
  if (question.kind === "confirm") await dropTypeAhead(terminal);
  if (question.kind === "text") return (question.secret ? askSecret : askText)(question, terminal);
  if (question.kind !== "choice") return askYesOrNo(question, terminal);
  // In the widget for several choices, only colour shows where the cursor is.
  const isPlain = isDumb(terminal) || (question.multiple && !hasColor(terminal));
  return (isPlain ? plainChoice : choiceWidget)(question, terminal);
}
