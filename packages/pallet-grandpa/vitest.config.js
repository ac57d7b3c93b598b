import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["test/*.test.ts"], isolate: false, maxWorkers: 1, testTimeout: 300_000 },
});
