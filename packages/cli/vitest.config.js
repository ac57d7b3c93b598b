import { env } from "node:process";
import { defineConfig } from "vitest/config";

// Nx forces colour, and a spawned Node warns on stderr if this is set as well.
delete env.NO_COLOR;

export default defineConfig({
  // The commands run in the test's own process, so one worker loads them once for all files.
  // The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts"],
    globalSetup: "test/support/runtimes.ts",
    isolate: false,
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000, interval: 20 } },
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
