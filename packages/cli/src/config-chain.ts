export * from "@bunting/config-chain";
