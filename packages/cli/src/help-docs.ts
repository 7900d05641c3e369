export * from "@bunting/help-docs";
