import { createRequire } from "node:module";

/**
 * For a large CommonJS package. An `import` would first search all its text for the names that it
 * exports, which takes some 60 ms of each start for wabt, and as much for hash-wasm.
 */
export const requirePackage: (name: string) => unknown = createRequire(import.meta.url);
