import type { CST } from "yaml";

export { Parser } from "yaml";
export declare const resolveAsScalar: typeof CST.resolveAsScalar;
