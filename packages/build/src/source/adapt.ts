import { isAbsolute } from "node:path";
import type { Plugin } from "rolldown";
import { keepAwaitOrder } from "../bundle/evaluation.js";
import { isOurs } from "../bundle/packages.js";
import type { Job } from "../job.js";
import { applyEdits } from "../syntax.js";
import { keepEntryTests, keepKindTests, keepSloppyHabits } from "./commonjs.js";
import { checkSpecifier } from "./imports.js";
import { relocate } from "./location.js";
import { readModule } from "./module.js";

/** An ES module with none of these is the same in a bundle, and need not be parsed. */
const TELLTALE = /import\s*[.(]|__dirname|__filename|\b(?:require|module|exports|await)\b/;

/** Edits each source file so that it does in a bundle what it did alone, and reports what no edit can keep. */
export function adaptSources(job: Job): Plugin {
  return {
    name: "adapt-sources",
    transform(code, file, { moduleType }) {
      if (!isAbsolute(file) || !/^[jt]sx?$/.test(moduleType)) return null;
      const owner = job.packageOf(file);
      const isScript = file.endsWith(".cjs") || (file.endsWith(".js") && owner.manifest.type !== "module");
      if (!isScript && !TELLTALE.test(code)) return null;
      // What jiti loads by computed names are the config files that it is there for.
      const isKnown = isOurs(owner) || owner.manifest.name === "jiti";
      const module = readModule(isKnown ? { ...job, findings: [] } : job, file, code);
      if (!module) return null;
      for (const node of module.parents.keys())
        if (node.type === "ImportExpression") checkSpecifier(module, node.source);
      relocate(module);
      keepEntryTests(module);
      keepKindTests(module);
      keepSloppyHabits(module);
      keepAwaitOrder(module);
      return module.edits.length > 0 ? { code: applyEdits(code, module.edits), map: null } : null;
    },
  };
}
