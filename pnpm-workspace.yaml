packages:
  - packages/*
  - apps/*

# The declaration bundler runs on oxc here, and never loads TypeScript.
peerDependencyRules:
  allowedVersions:
    rolldown-plugin-dts>typescript: "7"
