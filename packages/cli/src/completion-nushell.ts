export * from "@bunting/completion-nushell";
