export * from "@bunting/core/addon";
