// Installed scripts outlive the release that wrote them, so version 1 must be answered for good.
// docs/completion.md describes it.

export const VERSION = "1";
export const ANSWER_COMMAND = "__complete";
export const WORDS_VARIABLE = "BUNTING_WORDS";
/** A variable and not a flag, which a program that is older than the script would refuse. */
export const WANTS_VARIABLE = "BUNTING_WANTS";

/** What a script asks for beyond the plain answer. */
export interface Wants {
  /** The candidates that do not start with the word, since the shell has its own ways to match. */
  readonly others: boolean;
  /** Commands and flags in the order of the alphabet, since the shell has been told not to sort. */
  readonly sorted: boolean;
}

export interface Offer {
  readonly value: string;
  readonly description?: string | undefined;
}

export interface Answer {
  /** The start of the word under the cursor, which stays as it is. */
  readonly prefix: string;
  /** What may follow the prefix. */
  readonly offers: readonly Offer[];
  /** What could follow the prefix too, but does not start with what is typed there. */
  readonly others?: readonly Offer[] | undefined;
  /** The paths that the shell should add. No `extensions` means every file. */
  readonly paths?: "folders" | { readonly extensions: readonly string[] } | undefined;
}

/** The words ahead of the cursor, and what has been typed of the one under it. Any text can be read. */
export function readRequest(text: string): { words: string[]; partial: string } {
  const words = text
    .split("\n")
    .map((line) => line.replace(/^:/, "").replace(/%25|%0A/g, (code) => (code === "%25" ? "%" : "\n")));
  const partial = words.pop() as string;
  return { words, partial };
}

export function readWants(text: string): Wants {
  const words = text.split(" ");
  return { others: words.includes("others"), sorted: words.includes("sorted") };
}

/** What would break a record, or what a terminal would obey. */
const CONTROL = /[^ -~\xa0-\uffff]|[\u2028-\u202e\u2066-\u2069]/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is how a colour code starts
const COLOR = /\x1b\[[\d;]*m/g;
const isPrintable = (text: string) => text.search(CONTROL) < 0;

function wordRecords(offers: readonly Offer[], kind: "" | "other-"): Iterable<string[]> {
  const words = new Map<string, string[]>();
  for (const { value, description = "" } of offers) {
    if (value === "" || !isPrintable(value) || words.has(value)) continue;
    const summary = (description.trim().split("\n")[0] as string).replace(COLOR, "").replace(CONTROL, " ").trim();
    words.set(value, [kind + (/[/=]$/.test(value) ? "part" : "word"), value, ...(summary ? [summary] : [])]);
  }
  return words.values();
}

function records({ prefix, offers, others = [], paths }: Answer): string[][] {
  if (!isPrintable(prefix)) return [];
  return [
    ...(prefix ? [["prefix", prefix]] : []),
    ...wordRecords(offers, ""),
    ...wordRecords(others, "other-"),
    ...(paths ? [paths === "folders" ? [paths] : ["files", ...paths.extensions]] : []),
  ];
}

/** The first and last lines fence the answer off from whatever else the program prints, ended by a newline or not. */
export function writeAnswer(answer: Answer): string {
  const lines = [["bunting-completion", VERSION], ...records(answer), ["end"]];
  return `\n${lines.map((fields) => fields.join("\t")).join("\n")}\n`;
}
