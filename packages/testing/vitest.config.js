import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker loads the compiler once. The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 300_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
