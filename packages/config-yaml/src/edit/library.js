// The ES modules of "yaml", for the reason that ../library.js gives. The editor needs no composer.
export { resolveAsScalar } from "../../node_modules/yaml/browser/dist/parse/cst-scalar.js";
export { Parser } from "../../node_modules/yaml/browser/dist/parse/parser.js";
