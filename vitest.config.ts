import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

// The slow tests install from the registry. `npm test -- --mode slow` runs them in place of the others.
export default defineConfig(({ mode }) => ({
  // Tests use the built packages, loaded by Node as a user's program loads them. Any test may use any package.
  resolve: {
    alias: [
      { find: /^@bunting\/([^/]+)$/, replacement: `${packages}/$1/dist/index.js` },
      { find: /^@bunting\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/dist/$2.js` },
    ],
  },
  test: {
    include: mode === "slow" ? ["test/slow/*.test.ts"] : ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", ...(mode === "slow" ? [] : ["test/slow/**"])],
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    maxWorkers: "100%",
    testTimeout: mode === "slow" ? 900_000 : 60_000,
    hookTimeout: mode === "slow" ? 900_000 : 120_000,
  },
}));
