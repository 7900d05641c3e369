export * from "@bunting/completion-bash";
