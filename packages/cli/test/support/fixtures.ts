import { join } from "node:path";
import { TEMPLATE } from "@subsembly/test-support/projects";

export const PACKAGE: string = join(import.meta.dirname, "..");
export { TEMPLATE };

export const ALICE = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY";
export const ALICE_GRANDPA = "5FA9nQDVg267DEd8m1ZypXLBnvN7SFxYwV7ndqSYGiN9TTpu";
export const BOB = "5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty";

/** One of the runtimes in runtimes.ts. */
export function wasmOf(name: string): string {
  return join(PACKAGE, "build", `${name}.wasm`);
}

/** The template, and the Rust runtime too if `FRAME_RUNTIME` names it. */
export const RUNTIMES: [name: string, file: string][] = [
  ["the template", TEMPLATE],
  ...(process.env.FRAME_RUNTIME ? [["FRAME", process.env.FRAME_RUNTIME] as [string, string]] : []),
];
