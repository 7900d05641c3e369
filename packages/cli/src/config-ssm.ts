export * from "@bunting/config-ssm";
