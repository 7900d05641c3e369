export * from "@bunting/config-toml";
