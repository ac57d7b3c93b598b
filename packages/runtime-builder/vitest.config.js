import { env } from "node:process";
import { defineConfig } from "vitest/config";

// Nx forces colour, and a spawned Node warns on stderr if this is set as well.
delete env.NO_COLOR;

export default defineConfig({
  // One shared worker loads and warms the compiler once. The time limits only catch a hang.
  test: {
    include: ["test/*.test.ts", "test/mistakes/*.test.ts"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Node loads the built packages itself, seconds sooner than vitest would transform them.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
