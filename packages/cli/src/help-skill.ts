export * from "@bunting/help-skill";
