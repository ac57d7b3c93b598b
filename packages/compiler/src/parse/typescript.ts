// TypeScript's own parser reads authors' modules. Its checker knows no sized integer, and is not used.
import { createRequire } from "node:module";
import type * as TS from "typescript";

/** An `import` would first scan all 9 MB of it for its exports. */
export const ts = createRequire(import.meta.url)("typescript") as typeof TS;
export type { TS };
