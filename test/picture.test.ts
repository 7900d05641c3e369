import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { README_PICTURE, readmePicture } from "../scripts/picture/demo.js";

test("the README's picture shows what the demo prints", () => {
  const picture = readmePicture();
  for (const part of ["Usage:", "error:", "(overridden)"]) expect(picture).toContain(part);
  const isFresh = readFileSync(README_PICTURE, "utf8").replaceAll("\r\n", "\n") === picture;
  expect(isFresh, "docs/demo.svg is stale: renew it with `npm run picture`").toBe(true);
});
