export * from "@bunting/completion-zsh";
