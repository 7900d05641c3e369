import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import type { Slot } from "../tree/model.js";
import { placesOf } from "../tree/places.js";
import { collects } from "../tree/slot.js";
import { type Item, split } from "../values/items.js";
import type { Answer, Question } from "./question.js";
import { tryAnswer } from "./trial.js";
import { messageOf, negationOf, offeredDefault, typeQuestion } from "./value-question.js";

export type Ask = (question: Question) => Promise<Answer>;

/** The question for a flag's first item, and whether it may go unanswered. */
type Opening = Pick<Question, "optional" | "problem" | "defaultText" | "initial">;

const NEEDED = "an answer is needed";

function itemsOf(slot: Slot, answer: Answer): Item[] {
  const negation = negationOf(slot);
  if (negation && (answer === false || answer === negation)) return [{ value: false }];
  if (typeof answer !== "object") return split(slot, `${answer}`);
  if (!collects(slot)) return [{ reason: "shape", given: answer }];
  return answer.flatMap((text) => (slot.choices ? text : split(slot, text)));
}

/** Asks until one part of a value is good, or is left empty where it may be. */
async function askPart(run: Run, slot: Slot, part: Slot, question: Question, ask: Ask): Promise<Answer> {
  for (let { problem } = question; ; ) {
    const answer = await ask({ ...question, problem });
    if (answer === "" && question.optional) return answer;
    const verdict = answer === "" ? { problem: NEEDED } : await tryAnswer(run, slot, itemsOf(part, answer), part);
    if ("entry" in verdict) return answer;
    problem = verdict.problem;
  }
}

/** Asks for one item after another, until an answer is empty or is a list. */
async function askList(run: Run, slot: Slot, opening: Opening, ask: Ask): Promise<Item[] | undefined> {
  const question = typeQuestion(run, slot);
  // `validate` is for the whole list.
  const part = { ...slot, options: { ...slot.options, validate: undefined } };
  const items: Item[] = [];
  for (let extra = opening; ; extra = { optional: true }) {
    const answer = await askPart(run, slot, part, { ...question, ...extra }, ask);
    if (answer === "") return extra === opening ? undefined : items;
    items.push(...itemsOf(slot, answer));
    if (typeof answer === "object") return items;
  }
}

/** Asks for each place in turn. An empty first place ends a list of tuples. */
async function askTuples(run: Run, slot: Slot, opening: Opening, ask: Ask): Promise<Item[] | undefined> {
  const places = placesOf(slot);
  const tuples: Item[] = [];
  do {
    const parts: Item[] = [];
    for (const [at, place] of places.entries()) {
      const name = place.options.placeholder ?? place.options.description ?? `${at + 1} of ${places.length}`;
      const extra = at > 0 ? {} : tuples.length > 0 ? { optional: true } : opening;
      const question = { ...typeQuestion(run, place), ...extra, message: `${messageOf(slot)} [${name}]` };
      const answer = await askPart(run, slot, place, question, ask);
      if (answer === "") return tuples.length > 0 ? tuples : undefined;
      parts.push(`${answer}`);
    }
    tuples.push({ parts });
  } while (slot.options.multiple);
  return tuples;
}

/** The items of an answer, or `undefined` for an empty one. */
async function askItems(run: Run, slot: Slot, opening: Opening, ask: Ask): Promise<Item[] | undefined> {
  if (slot.places) return askTuples(run, slot, opening, ask);
  const question = typeQuestion(run, slot);
  if (question.multiple && question.kind === "text") return askList(run, slot, opening, ask);
  const answer = await ask({ ...question, ...opening });
  return answer === "" ? undefined : itemsOf(slot, answer);
}

/** Asks for a value until it is good. Returns the entry that has it, or nothing if it may be left as it is, and was. */
export async function askValue(run: Run, entry: Entry, isNeeded: boolean, ask: Ask): Promise<Entry | undefined> {
  const { slot, chosen: fallback } = entry;
  const opening = { ...offeredDefault(entry), optional: !isNeeded || !!fallback };
  for (let problem: string | undefined; ; ) {
    const given = await askItems(run, slot, { ...opening, problem }, ask);
    // An empty list is an answer only where it takes a default away.
    const isEmpty = !given || (given.length === 0 && !fallback);
    if (isEmpty && !isNeeded) return undefined;
    // A constraint does not count a default as set, so one that is accepted becomes the answer.
    const items = isEmpty ? fallback?.items : given;
    const verdict = items ? await tryAnswer(run, slot, items) : { problem: NEEDED };
    if ("entry" in verdict) return verdict.entry;
    problem = verdict.problem;
  }
}
