const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied for it or its folder",
  EPERM: "permission denied for it or its folder",
  EROFS: "its file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EBUSY: "it is in use or mounted by itself, so it cannot be replaced",
  ELOOP: "its links form a loop",
  ENOTDIR: "a file stands where its folder should be",
  EEXIST: "a file stands where its folder should be",
  ENOENT: "its folder does not exist",
  ERR_ACCESS_DENIED: "Node needs --allow-fs-read and --allow-fs-write for its folder",
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

/** Why a call of the system failed, in a user's words. */
export const causeOf = (error: unknown): string => CAUSES[codeOf(error)] ?? (error as Error).message;

/** Does what is only a courtesy, so that its failure is none of the caller's. */
export function ignoring(step: () => unknown): void {
  try {
    step();
  } catch {
    // Nothing depends on it.
  }
}
