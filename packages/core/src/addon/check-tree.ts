import type { Problem } from "../base/errors.js";
import { formatOrigin } from "../base/origin.js";
import { emptyLine, type Line } from "../parse/line.js";
import { markSecrets, secretNames } from "../report/shared-secrets.js";
import { wordFaults } from "../report/wording.js";
import { addCommand, emptySection, readsConfig } from "../resolve/key-index.js";
import { RANK } from "../resolve/offers.js";
import { resolve, validated } from "../resolve/resolve.js";
import { undeclaredKeys, unknownKeysOf } from "../resolve/unknown-keys.js";
import { type Entry, isNegated } from "../state/entry.js";
import type { Run } from "../state/run.js";
import { type Fault, isUnmet } from "../tree/fault.js";
import { sound } from "../tree/level.js";
import type { Level } from "../tree/model.js";
import { descendants } from "../tree/walk.js";
import { convert } from "../values/convert.js";
import type { Offer } from "../values/items.js";
import { keyCollector } from "./key-collector.js";

/** Whether a fault stands whatever the command line and the environment of a real run turn out to be. */
function isCertain(fault: Fault): boolean {
  switch (fault.code) {
    case "missing-flag":
      return fault.slot.options.argv === false && fault.slot.env.length === 0 && !fault.slot.options.sources;
    case "one-of":
      return !isUnmet(fault);
    // Values are judged one by one, whether or not they won.
    case "invalid-value":
    case "failed-validation":
    case "missing-argument":
    case "together":
    case "requires":
      return false;
    default:
      return true;
  }
}

async function faultsOf({ scope }: Run, entry: Entry, offer: Offer): Promise<readonly Fault[]> {
  const { slot } = entry;
  if (entry.merged?.includes(offer)) {
    // `validate` is for the whole value, which has the highest part's origin.
    const isWhole = offer === entry.chosen && entry.faults.length === 0;
    return isWhole ? validated(slot, entry.value, offer.origin) : (offer.conversion?.faults ?? []);
  }
  const { value, faults } = offer === entry.chosen ? entry : await convert(slot, offer, scope);
  return faults.length > 0 || isNegated({ ...entry, value }) ? faults : validated(slot, value, offer.origin);
}

/** Words the faults of an offer as if it had won, so that they quote its text. They come from no other flag. */
export function wordOffer(run: Run, entry: Entry, offer: Offer, faults: readonly Fault[]): Promise<Problem[]> {
  return wordFaults({ ...run, entries: new Map([[entry.slot, { ...entry, chosen: offer }]]) }, faults);
}

/** Checks the sources against every command below a level. */
export async function checkTree(
  top: Level,
  start: (line: Line) => Run,
  heard: readonly Fault[],
): Promise<{ problems: Problem[]; warnings: Problem[] }> {
  const index = emptySection();
  const collector = keyCollector();
  const problems: Problem[][] = [];
  const warnings: Problem[][] = [];
  // A shared value may be wrong for a command that has its own in config. It is a fault only if it suits no command.
  const doubted: [place: string, problems: Problem[]][] = [];
  const suited = new Set<string>();
  const secrets = await secretNames(top);
  let worded = 0;

  for await (const level of descendants(top)) {
    if (!readsConfig(await sound(level))) continue;
    addCommand(index, level);
    const run = collector.attach(start(emptyLine(level)), unknownKeysOf(level) !== "ignore");
    const isRunnable = !!level.definition.run;
    const faults = (await resolve(run, { thorough: true })).filter(isCertain);
    markSecrets(run, secrets);
    problems.push(await wordFaults(run, isRunnable ? faults : faults.filter(({ code }) => code === "worded")));
    warnings.push(await wordFaults(run, [...heard.slice(worded), ...run.warnings]));
    worded = heard.length;
    for (const entry of run.entries.values()) {
      const topConfig = entry.offers.find(({ rank }) => rank >= RANK.config);
      for (const offer of entry.offers) {
        const place = `${formatOrigin(offer.origin)} ${entry.slot.name}`;
        const refused = await faultsOf(run, entry, offer);
        if (refused.length === 0) suited.add(place);
        else if (isRunnable && (offer === topConfig || offer.rank < RANK.config || entry.merged)) {
          problems.push(await wordOffer(run, entry, offer, refused));
        } else doubted.push([place, await wordOffer(run, entry, offer, refused)]);
      }
    }
  }
  for (const [place, found] of doubted) if (!suited.has(place)) problems.push(found);
  problems.push(undeclaredKeys(index, collector.keys(), true).map(([, problem]) => problem));
  return { problems: distinct(problems), warnings: distinct(warnings) };
}

function distinct(lists: readonly Problem[][]): Problem[] {
  return [...new Map(lists.flat().map((problem) => [JSON.stringify(problem), problem])).values()];
}
