export * from "@bunting/help-compact";
