// The vitest config of our pallets.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/*.test.ts"],
    isolate: false,
    maxWorkers: 1,
    testTimeout: 300_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
