export * from "@bunting/help-markdown";
