import { env } from "node:process";
import { defineConfig } from "vitest/config";

// Nx forces colour, and a spawned Node warns on stderr if this is set as well.
delete env.NO_COLOR;

export default defineConfig({
  // One shared worker loads the clients once. The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts"],
    globalSetup: "test/support/setup.ts",
    isolate: false,
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 90_000, interval: 20 } },
    // The node starts a worker thread from its own files, so Node itself must load it.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
