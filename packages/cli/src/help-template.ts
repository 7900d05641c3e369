export * from "@bunting/help-template";
