import type { HelpTarget } from "@bunting/help";

const LAST_SECOND_OF_9999 = 253402300799;

const day = (date: Date) => date.toISOString().slice(0, 10);

function givenDate(option: Date | string | undefined, epoch: string | undefined): string | undefined {
  if (option instanceof Date && Number.isNaN(option.getTime())) throw new Error("The date given to manHelp is invalid");
  if (option) return typeof option === "string" ? option : day(option);
  if (!epoch) return undefined;
  if (!/^\d+$/.test(epoch) || Number(epoch) > LAST_SECOND_OF_9999) {
    throw new Error(`SOURCE_DATE_EPOCH is ${JSON.stringify(epoch)}: expected a whole number of seconds since 1970`);
  }
  return day(new Date(Number(epoch) * 1000));
}

/** A page with its date. Where none is given, a file that is otherwise up to date keeps the one that it has. */
export function dated(page: (date: string) => string, option: Date | string | undefined, target: HelpTarget): string {
  const given = givenDate(option, target.env.SOURCE_DATE_EPOCH);
  if (given) return page(given);
  const earlier = /^\.TH "[^"]*" "[^"]*" "([\d-]+)"/.exec(target.previous ?? "")?.[1];
  return earlier && page(earlier) === target.previous ? target.previous : page(day(new Date()));
}
