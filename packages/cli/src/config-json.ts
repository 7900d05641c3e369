export * from "@bunting/config-json";
