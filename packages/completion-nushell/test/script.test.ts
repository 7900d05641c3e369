import { nushell } from "@bunting/completion-nushell";
import { expect, test } from "vitest";

// test/slow presses Tab in the real shell, which comes from the registry.

const scriptOf = (id: string, request: string[] = []) => nushell.script({ program: id, names: [id], id, request });

test("the words of the request stay text", async () => {
  const script = await scriptOf("app", ['a"\\', "(touch ran) $x", "\n\x1b\u202e"]);
  expect(script).toContain('...["a\\"\\\\" "(touch ran) $x" "\\u{a}\\u{1b}\\u{202e}"]');
});

test("the scripts of two programs define no command of the same name", async () => {
  const defined = async (id: string) => (await scriptOf(id)).match(/(?<=^def (--env )?)\w+/gm) ?? [];
  const [one, two] = [await defined("one"), await defined("two")];
  expect(one).toContain("__bunting_one");
  expect(new Set([...one, ...two]).size).toBe(one.length * 2);
});
