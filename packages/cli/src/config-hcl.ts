export * from "@bunting/config-hcl";
