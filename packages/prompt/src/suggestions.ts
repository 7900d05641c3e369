import type { Choice } from "@bunting/core/addon";
import { printableValue } from "@bunting/help";
import type { AutocompleteOptions } from "@clack/prompts";
import { shown } from "./wording.js";

/** What is offered once this text has been typed. */
export type Suggester = (typed: string) => readonly Choice[];

/** Tab would copy a control code into the line, which is drawn as it is. */
export const isTypable = ({ value }: Choice): boolean => value !== "" && printableValue(value) === value;

/** As far as all the suggestions that start with the typed text agree. */
function completed(typed: string, offered: readonly Choice[]): string {
  const [first = typed, ...others] = offered.map(({ value }) => value).filter((value) => value.startsWith(typed));
  const letters = [...first];
  while (!others.every((value) => value.startsWith(letters.join("")))) letters.pop();
  return letters.join("");
}

/** The rows of the widget. What is typed comes first and has the focus, so Enter takes a suggestion only if picked. */
export function rowsFor(suggest: Suggester): AutocompleteOptions<string>["options"] {
  let typed: string | undefined;
  let offered: readonly Choice[] = [];
  return function () {
    const value = this.userInput;
    if (typed === undefined) {
      // The widget's own listener comes next, and copies the focused value into the line.
      this.on("key", (_, { name }) => {
        if (name === "tab" && this.focusedValue === typed) this.focusedValue = completed(this.userInput, offered);
      });
    }
    if (value !== typed) {
      typed = value;
      offered = suggest(value).filter(isTypable);
      // The widget would keep the focus on a suggestion that was typed in full and then shortened.
      this.focusedValue = value;
    }
    const rows = offered.map(shown);
    const own = rows.find((row) => row.value === value) ?? { value, label: printableValue(value) || "(empty)" };
    return [own, ...rows.filter((row) => row !== own)];
  };
}
