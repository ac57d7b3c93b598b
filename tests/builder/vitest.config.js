import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker loads and warms the compiler once. The time limits only catch a hang.
  test: { isolate: false, fileParallelism: false, testTimeout: 300_000, hookTimeout: 300_000 },
});
