export * from "@bunting/config-inspect";
