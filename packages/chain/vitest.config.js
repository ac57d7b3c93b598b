import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker starts the Wasm libraries once. The time limit only catches a hang.
  test: {
    include: ["test/*.test.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 120_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
