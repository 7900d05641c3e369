packages:
  - packages/*
  - apps/*
  - bench

# The declaration bundler runs on oxc here, and never loads TypeScript.
peerDependencyRules:
  allowedVersions:
    rolldown-plugin-dts>typescript: "7"

# Only the wasm file of the grammar is used, and esbuild finds its binary without its script.
ignoredBuiltDependencies:
  - "@tree-sitter-grammars/tree-sitter-hcl"
  - esbuild
