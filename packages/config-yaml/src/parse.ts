import type { DocumentValue, Refuse } from "@bunting/config";
import { readSimple } from "./simple.js";

/** Loading the library costs several times what the rest of a run does, so it is left for the files that need it. */
export async function parseYaml(text: string, refuse: Refuse): Promise<DocumentValue> {
  return readSimple(text) ?? (await import("./compose.js")).composeYaml(text, refuse);
}
