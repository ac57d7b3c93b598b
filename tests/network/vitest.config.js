import { defineConfig } from "vitest/config";

export default defineConfig({
  // A test mostly waits for slots, so the files run side by side however few the cores.
  // The time limits only catch a hang.
  test: {
    globalSetup: "src/setup.ts",
    reporters: "verbose",
    maxWorkers: 4,
    testTimeout: 420_000,
    hookTimeout: 420_000,
    expect: { poll: { timeout: 180_000, interval: 250 } },
    // The dev node starts a worker thread from its own files, so Node itself must load it.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
