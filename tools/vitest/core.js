// The vitest config of the core packages whose tests compile small modules. Paths start at the package.
import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker loads the compiler once. The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts"],
    setupFiles: ["../../tools/test-support/src/harness/seed.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
