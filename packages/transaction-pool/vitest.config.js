import { defineConfig } from "vitest/config";

export default defineConfig({
  // The time limit only catches a hang.
  test: { isolate: false, fileParallelism: false, testTimeout: 120_000 },
});
