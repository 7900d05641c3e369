export * from "@bunting/help";
