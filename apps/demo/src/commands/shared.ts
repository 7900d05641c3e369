import { arg, flag } from "@bunting/cli";

export const dirs = arg.path({
  multiple: true,
  default: ["."],
  exists: "directory",
  description: "Folders to look in",
});

export const format = flag.choice(["table", "json"], { short: "f", default: "table", description: "Output format" });

export const SORT_COLUMNS = ["lines", "files", "bytes", "extension"] as const;
