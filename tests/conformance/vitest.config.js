import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  // One shared worker compiles each runtime once. The time limit only catches a hang.
  test: {
    env: mode === "differential" ? { DIFFERENTIAL_FULL: "1" } : {},
    isolate: false,
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
}));
