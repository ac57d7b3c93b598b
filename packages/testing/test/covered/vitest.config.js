import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["*.check.ts"],
    fileParallelism: false,
    testTimeout: 300_000,
    coverage: {
      provider: "custom",
      customProviderModule: "../../dist/coverage/index.js",
      exclude: ["assembly/depth.ts"],
      thresholds: { lines: 50 },
    },
  },
});
