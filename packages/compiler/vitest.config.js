import { defineConfig } from "vitest/config";

export default defineConfig({
  // The time limit only catches a hang.
  test: { testTimeout: 120_000 },
});
