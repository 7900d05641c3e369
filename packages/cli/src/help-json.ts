export * from "@bunting/help-json";
