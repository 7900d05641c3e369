// What the side that asks for calls needs. The side that performs one never loads it.
import type { RootCommand } from "../definition/command-types.js";
import { parameterData } from "../help/parameter-data.js";
import { directOffers } from "../resolve/offers.js";
import { checkpoint } from "../run/checkpoint.js";
import { outerRun } from "../run/start.js";
import type { Fault } from "../tree/fault.js";
import { fullName } from "../tree/full-name.js";
import { label } from "../tree/label.js";
import { createLevel, sound } from "../tree/level.js";
import type { Level } from "../tree/model.js";
import { summarized } from "../tree/subcommands.js";
import { descendants } from "../tree/walk.js";
import { convert } from "../values/convert.js";
import type { Callable, CarriedFlags } from "./call-types.js";
import { consents, impliedBy } from "./consent.js";
import { commandView, parameterView } from "./views.js";

export { maskerOf } from "../report/secrets.js";

function callable(level: Level): Callable {
  const slots = [...level.args, ...level.visible.values()];
  return {
    view: commandView(level),
    description: summarized(level, "description"),
    deprecated: summarized(level, "deprecated"),
    effect: summarized(level, "effect"),
    parameters: slots
      .filter((slot) => slot.options.argv !== false && !consents(slot, level))
      .map((slot) => ({
        view: parameterView(slot, level),
        help: parameterData(slot),
        implies: impliedBy(slot, level).map((implied) => parameterView(implied, level)),
      })),
  };
}

export async function callablesOf(root: RootCommand): Promise<Callable[]> {
  const found: Callable[] = [];
  for await (const level of descendants(createLevel(root))) {
    const { run, defaultCommand } = (await sound(level)).definition;
    if (run && defaultCommand === undefined) found.push(callable(level));
  }
  return found;
}

export async function carriedBy(input: object): Promise<CarriedFlags> {
  const run = outerRun(input);
  if (!run) throw new TypeError("carriedFlags() takes the input of a hook or of run");
  const { line, scope } = run;
  if (!run.host.isMain) throw new Error(`"${fullName(line.level)}" starts the program again, so it needs main()`);
  const carried: CarriedFlags[number][] = [];
  const faults: Fault[] = [];
  for (const [slot, mentions] of line.mentions) {
    if (slot.role !== "flag" || slot.level === line.level) continue;
    if (consents(slot, line.level)) {
      scope.warn(`${label(slot)} does not apply to calls: each confirmation is asked for`);
      continue;
    }
    for (const offer of directOffers(slot, line, {})) faults.push(...(await convert(slot, offer, scope)).faults);
    const typed = mentions.map(({ slot: _slot, ...mention }) => mention);
    carried.push({ owner: slot.level.path, key: slot.keys.join("."), typed });
  }
  await checkpoint(run, faults);
  return carried;
}
