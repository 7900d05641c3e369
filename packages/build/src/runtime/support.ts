// What few runs need. It is a file of its own in the output, since the launcher is compiled on every run.
export { saveCaches } from "./save.js";
export { mapStack } from "./trace.js";
