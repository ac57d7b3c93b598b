import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker loads each runtime once. The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts"],
    globalSetup: "test/support/released.ts",
    isolate: false,
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
