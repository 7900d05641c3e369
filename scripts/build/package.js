// Builds the package in the working folder.
import { resolve } from "node:path";
import { buildPackage } from "./build.js";

await buildPackage(process.cwd(), resolve("dist"));
