export * from "@bunting/completion-fish";
