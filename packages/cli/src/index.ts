export * from "@bunting/core";
export { type BatteriesOptions, withBatteries } from "./batteries/with-batteries.js";
