export * from "@bunting/config-env";
