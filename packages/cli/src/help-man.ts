export * from "@bunting/help-man";
