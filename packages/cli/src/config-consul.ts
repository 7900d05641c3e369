export * from "@bunting/config-consul";
