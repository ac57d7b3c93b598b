import { join } from "node:path";

/** The Wasm of `golden/kitchensink`. */
export const RELEASED: string = join(import.meta.dirname, "../build/released.wasm");
