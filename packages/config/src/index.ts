export { atKey } from "./at-key.js";
export type { ConfigChange, EditScalar, EditTable, EditValue, Splice } from "./change.js";
export { configFile, formatFor } from "./config-file.js";
export type { ConfigFileOptions } from "./config-file-options.js";
export { decode } from "./decode.js";
export type {
  ConfigDocument,
  ConfigFormat,
  ConfigModule,
  DocumentDetail,
  DocumentEntry,
  DocumentTable,
  DocumentValue,
  Refuse,
} from "./document.js";
export { fromMap } from "./from-map.js";
export { heapGuard } from "./heap.js";
export { MAX_BYTES, MAX_DEPTH } from "./limits.js";
export { parseDocument } from "./parse.js";
export { documentResolver } from "./resolver.js";
export { section } from "./section.js";
export { type FileOptions, formatFile, formatText, type TextOptions } from "./sources.js";
