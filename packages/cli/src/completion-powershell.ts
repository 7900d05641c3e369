export * from "@bunting/completion-powershell";
