export * from "@bunting/config-vault";
