export * from "@bunting/testing";
