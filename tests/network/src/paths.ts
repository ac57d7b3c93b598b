import { join, resolve } from "node:path";

export const PACKAGE: string = join(import.meta.dirname, "..");
export const ROOT: string = join(PACKAGE, "../..");
export const BIN: string = join(ROOT, "packages/cli/bin/subsembly.js");

/** pnpm runs a script in its package, so a relative path is taken from the root. */
function fromEnvironment(name: string): string {
  const path = process.env[name];
  return path?.includes("/") ? resolve(ROOT, path) : (path ?? "");
}

export const NODE: string = fromEnvironment("SUBSTRATE_NODE");
export const FRAME: string = fromEnvironment("FRAME_RUNTIME");

export type Variant = "same" | "nicks" | "faulty";

/** A copy of the template at version 101: as it is, with Nicks, or with a pallet that fails. */
export function upgradeProject(name: Variant): string {
  return join(PACKAGE, "build", name);
}
