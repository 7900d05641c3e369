export * from "@bunting/core";
export type { BatteriesOptions } from "./batteries/options.js";
export { withBatteries } from "./batteries/with-batteries.js";
