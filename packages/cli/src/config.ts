export * from "@bunting/config";
