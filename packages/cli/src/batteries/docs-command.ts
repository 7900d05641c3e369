import type { RootCommand } from "@bunting/core";
import { docsCommand } from "@bunting/help-docs";
import { jsonHelp } from "@bunting/help-json";
import { manHelp } from "@bunting/help-man";
import { markdownHelp } from "@bunting/help-markdown";
import { skillHelp } from "@bunting/help-skill";

const docs: RootCommand = docsCommand({
  renderers: { markdown: markdownHelp(), man: manHelp({ format: "roff" }), json: jsonHelp(), skill: skillHelp() },
});

export default docs;
