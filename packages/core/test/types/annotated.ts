import { withBatteries } from "@bunting/cli";
import { configCommand } from "@bunting/config-inspect";
import { type Command, command, helpData, lazy, main, type RootCommand, run } from "@bunting/core";
import { checkDefinition, runCommand } from "@bunting/testing";
import serve from "./serve.js";

const load = (): Command => command({});
const plugins: Record<string, Command> = { serve };
const own = command({ run() {} });

void [main(load()), run(load(), []), helpData(load()), runCommand(load()), checkDefinition(load())];
void main(withBatteries(load()));
void main(command({ commands: { ...plugins, later: lazy(load) } }).withCommands(plugins));
void main(load().withCommands({ own }));
export const extended: RootCommand = command({ commands: { config: configCommand().withCommands({ own }) } });
