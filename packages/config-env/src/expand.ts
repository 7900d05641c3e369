import type { DocumentEntry, Refuse } from "@bunting/config";
import type { Env } from "@bunting/core";
import type { FindAbove } from "./lines.js";
import { type Statement, textOf } from "./statement.js";
import { type Filling, fill } from "./template.js";

/** The most lines that may wait for one another's values. */
const LONGEST_CHAIN = 10_000;

/** The lines of a file, as far as expansion needs them. */
export interface Lines {
  readonly above: FindAbove;
  all(): Iterable<[start: number, Statement]>;
}

/** A variable's text, and the variables that it was made from, but for empty ones. */
interface Expanded {
  readonly name: string;
  readonly text: string;
  readonly uses: ReadonlySet<Expanded>;
}

/** A line that waits for the value of another. */
interface Waiting {
  readonly statement: Statement;
  readonly filling: Filling;
  readonly uses: Set<Expanded>;
}

const NOTHING: ReadonlySet<Expanded> = new Set();

const mayRefer = ({ written = "", quote }: Statement): boolean => (!quote || quote === '"') && written.includes("$");

/** These variables and all that they were made from. */
function ingredients(variables: Iterable<Expanded>): Set<Expanded> {
  const found = new Set(variables);
  // A set's loop also meets what is added on the way.
  for (const { uses } of found) for (const used of uses) found.add(used);
  return found;
}

/** Expands the lines of one file in one environment, each at most once and only when it is needed. */
export class Expander {
  readonly #lines: Lines;
  readonly #env: Env;
  readonly #refuse: Refuse;
  /** By a line's offset, or by its name for a variable of the environment. */
  readonly #known = new Map<number | string, Expanded>();

  constructor(lines: Lines, env: Env, refuse: Refuse) {
    this.#lines = lines;
    this.#env = env;
    this.#refuse = refuse;
  }

  /** What expansion changes of a line's entry. */
  entryOf(statement: Statement): Pick<DocumentEntry, "value" | "holdsSecret"> {
    const { text, uses } = this.#expand(statement);
    if (uses.size === 0) return { value: text };
    return { value: text, holdsSecret: (isSecret) => this.#holdsSecret(uses, isSecret) };
  }

  /** With `TOKEN=$PASSWORD`, the secret is also in every other value that uses `PASSWORD`. */
  #holdsSecret(uses: ReadonlySet<Expanded>, isSecret: (variable: string) => boolean): boolean {
    const used = ingredients(uses);
    if ([...used].some(({ name }) => isSecret(name))) return true;
    const secrets: Expanded[] = [];
    for (const [, statement] of this.#lines.all()) {
      if (!mayRefer(statement) || !isSecret(statement.key as string)) continue;
      try {
        secrets.push(this.#expand(statement));
      } catch {
        // Its own flag reports the line. What it was meant to use is unknown, so this may be it.
        return true;
      }
    }
    return [...ingredients(secrets)].some((variable) => used.has(variable));
  }

  #remember(key: number | string, name: string, text: string, uses = NOTHING): Expanded {
    const expanded = this.#known.get(key) ?? { name, text, uses };
    this.#known.set(key, expanded);
    return expanded;
  }

  #fromEnvironment(name: string): Expanded {
    const value = this.#env[name];
    return typeof value === "string" ? this.#remember(name, name, value) : { name, text: "", uses: NOTHING };
  }

  /** A line's value if that is at hand. If not, the line joins those that wait. */
  #begin(statement: Statement, waiting: Waiting[]): Expanded | undefined {
    const { key = "", offset, start = offset, written = "", quote, fault } = statement;
    if (fault) this.#refuse(...fault);
    const known = this.#known.get(offset);
    if (known || !mayRefer(statement)) return known ?? this.#remember(offset, key, textOf(statement));
    const filling = fill(written, !!quote, (message, at) => this.#refuse(message, start + at));
    if (waiting.push({ statement, filling, uses: new Set() }) > LONGEST_CHAIN) {
      this.#refuse("the value needs a longer chain of lines than the limit of 10,000", waiting[0]?.statement.offset);
    }
    return undefined;
  }

  /** It keeps its own stack, since a long chain of lines would overflow that of calls. */
  #expand(wanted: Statement): Expanded {
    const waiting: Waiting[] = [];
    let answer = this.#begin(wanted, waiting);
    for (let top = waiting.at(-1); top; top = waiting.at(-1)) {
      const { statement, filling, uses } = top;
      if (answer?.text) uses.add(answer);
      const { done, value } = filling.next(answer?.text ?? "");
      if (done) {
        waiting.pop();
        answer = this.#remember(statement.offset, statement.key as string, value, uses);
      } else {
        const line = this.#lines.above(value, statement);
        answer = line ? this.#begin(line, waiting) : this.#fromEnvironment(value);
      }
    }
    return answer as Expanded;
  }
}
