import { defineConfig } from "vitest/config";

// The time limit only catches a hang.
export default defineConfig({
  test: {
    include: ["test/*.test.ts"],
    testTimeout: 120_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
