// Shows what the builder warns of, as a test may be the only build that a pallet's author runs.
import type { BuildWarning } from "@subsembly/runtime-builder";

/** It names the pallets that are not strict, which every test of such a pallet would repeat. */
const NOT_STRICT = "not-strict";
const shown = new Set<string>();

/** Each is shown once in a process, however many runtimes hold its pallet. */
export function showWarnings(warnings: readonly BuildWarning[]): void {
  for (const { code, message } of warnings) {
    if (code === NOT_STRICT || shown.has(message)) continue;
    shown.add(message);
    console.warn(`${message}\n`);
  }
}
