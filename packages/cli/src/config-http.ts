export * from "@bunting/config-http";
