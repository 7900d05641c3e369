export * from "@bunting/config-yaml";
