import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The time limit only catches a hang.
    testTimeout: 120_000,
    coverage: {
      provider: "custom",
      customProviderModule: "@subsembly/testing/coverage",
      reportsDirectory: "build/coverage",
    },
  },
});
