import type { TextHelpOptions } from "@bunting/help";

/** The options of `manHelp`. `color` and `width` apply to text alone. */
export interface ManHelpOptions extends TextHelpOptions {
  /** `"text"`, the default, is for a terminal. `"roff"` is the source of a real man page. */
  readonly format?: "text" | "roff" | undefined;
  /** The section of the manual: 1 unless set, and 8 for an administrator's tool. */
  readonly section?: number | string | undefined;
  /** The title at the top of a roff page. `man` has one for each section. */
  readonly manual?: string | undefined;
  /**
   * The date in a roff page's footer, best as `YYYY-MM-DD`. By default it comes from `SOURCE_DATE_EPOCH`.
   * With neither it is the day on which the page last changed, or today for a page that has no file yet.
   */
  readonly date?: Date | string | undefined;
}
