import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests use the built packages, loaded by Node as a user's program loads them. Any test may use any package.
  resolve: {
    alias: [
      { find: /^@bunting\/([^/]+)$/, replacement: `${packages}/$1/dist/index.js` },
      { find: /^@bunting\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/dist/$2.js` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
