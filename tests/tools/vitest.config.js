import { defineConfig } from "vitest/config";

export default defineConfig({
  // The commands run in the test's own process, so one worker loads them once for all files.
  // The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts"],
    globalSetup: "src/runtimes.ts",
    isolate: false,
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
