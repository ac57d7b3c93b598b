import { defineConfig } from "vitest/config";

// The time limits only catch a hang.
const shared = { fileParallelism: false, testTimeout: 1_200_000, hookTimeout: 1_200_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: "default", include: ["test/*.test.ts"] } },
      {
        test: {
          ...shared,
          name: "full",
          env: { RELEASE_TESTS: "full" },
          include: ["test/registry.test.ts", "test/installs/*.test.ts"],
        },
      },
    ],
  },
});
