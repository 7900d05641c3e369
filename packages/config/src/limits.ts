/** The most bytes that one source may hold. */
export const MAX_BYTES: number = 10 * 1024 * 1024;

/** The most tables and lists that may stand inside one another. */
export const MAX_DEPTH = 100;

/** The most characters in a key, with those of the tables that it is in. */
export const MAX_KEY = 4096;

export const TOO_LONG = "a key is longer than the limit of 4096 characters";
export const TOO_LARGE = "it is larger than the limit of 10 MiB";
export const TOO_DEEP = "it is nested deeper than the limit of 100 levels";
