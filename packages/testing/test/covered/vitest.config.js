import { defineConfig } from "vitest/config";
import { subsembly } from "../../dist/vitest/index.js";

export default defineConfig({
  plugins: [subsembly()],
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
