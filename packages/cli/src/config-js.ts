export * from "@bunting/config-js";
