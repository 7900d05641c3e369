export * from "@bunting/prompt";
