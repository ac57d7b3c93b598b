import { defineConfig } from "vitest/config";

export default defineConfig({
  // One shared worker starts the Wasm libraries once. The time limit only catches a hang.
  test: {
    include: ["test/*.test.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 120_000,
  },
});
