export * from "@bunting/config-chain/write";
