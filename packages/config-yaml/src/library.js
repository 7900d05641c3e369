// Under Node, "yaml" resolves to a CommonJS build, which cannot be trimmed and needs `require` once it is inlined.
// The same code is in the package as ES modules, which its `exports` offer only to other platforms.
export { Composer } from "../node_modules/yaml/browser/dist/compose/composer.js";
export { isAlias, isMap, isScalar } from "../node_modules/yaml/browser/dist/nodes/identity.js";
export { Lexer } from "../node_modules/yaml/browser/dist/parse/lexer.js";
export { Parser } from "../node_modules/yaml/browser/dist/parse/parser.js";
