import { defineConfig } from "vitest/config";

// The time limit only catches a hang.
export default defineConfig({ test: { include: ["test/*.test.ts"], testTimeout: 120_000 } });
