export * from "@bunting/help-tree";
