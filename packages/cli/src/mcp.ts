export * from "@bunting/mcp";
