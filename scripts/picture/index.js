// Renews the README's picture. Given lines to type, it prints a picture of those instead:
// node scripts/picture/index.js --theme light --columns 40,80,140 "tally top --help" > top.svg

import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { prepare } from "../workspace.js";
import { demoPicture, README_PICTURE, readmePicture } from "./demo.js";

const { values, positionals: lines } = parseArgs({
  options: { theme: { type: "string" }, columns: { type: "string", default: "80" } },
  allowPositionals: true,
});

if (lines.length > 0) {
  const terminals = values.columns.split(",").map((columns) => ({ lines, columns: Number(columns) }));
  process.stdout.write(demoPicture(terminals, values.theme));
} else {
  prepare("--filter=tally");
  writeFileSync(README_PICTURE, readmePicture());
}
