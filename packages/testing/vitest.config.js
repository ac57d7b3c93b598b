import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker loads the compiler once. The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 300_000,
  },
});
