import type { Job } from "../job.js";

/** The way out of something in a file: the author can change their own, and can only leave out another's package. */
export function wayOut(job: Job, file: string, forOwn: string): string {
  const owner = job.packageOf(file);
  return owner === job.program ? forOwn : leaveOut(owner.manifest.name ?? "");
}

export const leaveOut = (name: string): string => `build with --external ${name}, and list it under "dependencies"`;
