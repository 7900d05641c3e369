import type { OutputStream } from "@bunting/core";
import type { Respondent } from "@bunting/core/addon";

/** What a user would type or pick, a yes or a no, or all the items of a list. */
export type ScriptedAnswer = string | number | boolean | readonly (string | number)[];

interface Script {
  readonly respondent: Respondent;
  /** Throws unless each question had an answer, and each answer a question. */
  finish(printed: string): void;
}

/** Answers in order, and writes each question, and why an answer was refused, as a line of its own. */
export function script(answers: readonly ScriptedAnswer[], stderr: OutputStream): Script {
  let asked = 0;
  let mistake: string | undefined;
  const fail = (text: string) => {
    mistake ??= text;
    return new Error(text);
  };
  return {
    respondent({ kind, message, problem }) {
      stderr.write(`${problem ? `${problem}\n` : ""}? ${message}\n`);
      const answer = answers[asked++];
      if (answer === undefined) throw fail(`no answer is left for question ${asked}, "${message}"`);
      if (kind === "confirm" && typeof answer !== "boolean" && answer !== "")
        throw fail(`answer ${asked} must be true or false, since it is for "${message}"`);
      if (typeof answer === "object") return answer.map(String);
      return typeof answer === "number" ? `${answer}` : answer;
    },
    finish(printed) {
      if (asked < answers.length) fail(`answer ${asked + 1} of ${answers.length} was never asked for`);
      if (mistake) throw new Error(`answers: ${mistake}${printed && `\nStandard error:\n${printed}`}`);
    },
  };
}
