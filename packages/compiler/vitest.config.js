import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker loads and warms the compiler once. The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts", "test/oracle/*.test.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
