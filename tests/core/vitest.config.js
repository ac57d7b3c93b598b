import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker loads the compiler once. The time limit only catches a hang.
  test: {
    setupFiles: ["src/seed.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 120_000,
  },
});
