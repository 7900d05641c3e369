/** The most bytes that one source may hold. */
export const MAX_BYTES: number = 10 * 1024 * 1024;

/** The most tables and lists that may stand inside one another. */
export const MAX_DEPTH = 100;

export const TOO_LARGE = "it is larger than the limit of 10 MiB";
export const TOO_DEEP = "it is nested deeper than the limit of 100 levels";
