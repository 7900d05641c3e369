import { arg, command, flag, helpData } from "@bunting/cli";
import { defaultHelp } from "@bunting/cli/help";
import { compactHelp } from "@bunting/cli/help-compact";
import { jsonHelp } from "@bunting/cli/help-json";
import { manHelp } from "@bunting/cli/help-man";
import { markdownHelp } from "@bunting/cli/help-markdown";
import { templateHelp } from "@bunting/cli/help-template";
import { treeHelp } from "@bunting/cli/help-tree";

const CARD = `<%= upper(it.fullName) %>: <%= it.description %>

<%= it.usage %>

Flags: <%= join([...it.flags, ...it.globalFlags].map((flag) => "--" + flag.name), " ") %>
`;

const STYLES = {
  default: defaultHelp(),
  compact: compactHelp(),
  tree: treeHelp(),
  man: manHelp(),
  markdown: markdownHelp(),
  json: jsonHelp(),
  template: templateHelp(CARD),
};

export default command({
  // Help must work when the config is broken.
  standalone: true,
  flags: {
    style: flag.choice(["default", "compact", "tree", "man", "markdown", "json", "template"], {
      short: "s",
      default: "man",
      description: "How to lay it out",
    }),
  },
  args: { command: arg.string({ multiple: true, required: false, description: "The command to describe" }) },
  async run({ flags, args, command, env, stdout }) {
    const render = STYLES[flags.style];
    const data = await helpData(command.root, args.command, { deep: render.deep });
    stdout.write(await render(data, { env, isTTY: !!stdout.isTTY, columns: stdout.columns }));
  },
});
