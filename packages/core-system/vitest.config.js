import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker loads each runtime once. The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
