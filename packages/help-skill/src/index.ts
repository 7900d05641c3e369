import type { HelpData, HelpRenderer } from "@bunting/help";
import { skillName } from "./name.js";
import { checkOptions, type SkillHelpOptions } from "./options.js";

export type { SkillHelpOptions } from "./options.js";

/**
 * Help as a `SKILL.md` that follows the Agent Skills specification. Under `docs --out`, what does not fit in that file
 * goes to one file of reference for each branch.
 *
 * @example
 * root.withCommands({ skill: docsCommand({ renderer: skillHelp() }) });
 */
export function skillHelp(options: SkillHelpOptions = {}): HelpRenderer {
  checkOptions(options);
  const load = () => import("./skill.js");
  const render: HelpRenderer = async (data) => (await load()).loneSkill(data, options);
  return Object.assign(render, {
    deep: true,
    extension: "md",
    folder: (data: HelpData) => skillName(data, options),
    files: async (data: HelpData) => (await load()).skillFiles(data, options),
  });
}
