import { RANK } from "../resolve/offers.js";
import type { Run } from "../state/run.js";
import type { Slot } from "../tree/model.js";
import { convert } from "../values/convert.js";
import { mentionedItems } from "../values/items.js";
import type { Respondent } from "./question.js";
import { STAND_IN } from "./stand-in.js";
import { PROMPTED } from "./trial.js";

const outerOf = ({ host }: Run) => host.outer as Run | undefined;

/** What the command line alone says of a boolean flag. */
async function typedValue({ entries, line, scope }: Run, slot: Slot): Promise<unknown> {
  const entry = entries.get(slot);
  const { rank, origin } = entry?.chosen ?? {};
  if (entry) return rank === RANK.argv && origin?.name !== PROMPTED.name ? entry.value : undefined;
  // A standalone command may be given its ancestors' flags, but they have no entry.
  const mentions = line.mentions.get(slot);
  if (!mentions) return undefined;
  return (await convert(slot, { items: mentionedItems(slot, mentions), origin: PROMPTED, rank: RANK.argv }, scope))
    .value;
}

/** Whether a boolean flag of this spelling is on, by this run's line or else by that of a run that it is nested in. */
export async function isSwitchedOn(run: Run, spelling: string): Promise<boolean> {
  for (const { spellings } of run.line.level.lineage.toReversed()) {
    const slot = spellings.get(spelling);
    if (slot?.type !== "boolean") continue;
    const value = await typedValue(run, slot);
    if (value !== undefined) return value === !slot.negations.includes(spelling);
  }
  const outer = outerOf(run);
  return !!outer && isSwitchedOn(outer, spelling);
}

/** Who answers on this run, if anybody may be asked. */
export async function respondentOf(run: Run, usual: Respondent | undefined): Promise<Respondent | undefined> {
  let standIn: Respondent | undefined;
  for (let each: Run | undefined = run; each; each = outerOf(each)) {
    if (each.host.json) return undefined;
    standIn ??= Reflect.get(each.command.root.definition, STAND_IN);
  }
  return (await isSwitchedOn(run, "--no-input")) ? undefined : (standIn ?? usual);
}
