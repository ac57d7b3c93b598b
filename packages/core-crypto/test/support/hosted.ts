import { join } from "node:path";
import { loadHosted, type Hosted } from "@subsembly/test-support/harness/harness";

/** Calls an entry of `assembly/hosted.ts`, which is compiled once for all test files. */
export const callHosted: Hosted = await loadHosted(join(import.meta.dirname, ".."), "hosted");
