export * from "@bunting/completion";
