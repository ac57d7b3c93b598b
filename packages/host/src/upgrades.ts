// What the rehearsal of an upgrade needs to know of a runtime's Wasm.
import { concat, fromUtf8, toUtf8 } from "./bytes.js";
import type { CallOptions } from "./call-options.js";
import { hostFunctions } from "./functions/index.js";
import type { Runtime } from "./runtime.js";
import { encodeBytes } from "./scale.js";
import type { State } from "./storage/state.js";
import { decodeVersion, encodeVersion } from "./version.js";
import { decompress } from "./wasm/decompress.js";
import { readLayout } from "./wasm/layout.js";
import { moduleOf, SECTION, withLength, type Section } from "./wasm/sections.js";

const READ_ENTRY = "Subsembly_read_entry";
const VERDICTS = ["noLimits", "read", "keyRefused", "valueRefused"] as const;

export interface EntryVerdict {
  /** `noLimits` holds for the entry's whole item: the metadata has all of its rules. */
  readonly type: (typeof VERDICTS)[number];
  readonly cause: string;
}

export function hasEntryReader(runtime: Runtime): boolean {
  return runtime.hasExport(READ_ENTRY);
}

/**
 * Has the runtime's own decoder read an entry, since only that knows the bounds.
 * @param state The state that a bound is read from, if it is stored.
 * @throws RuntimeTrapError
 */
export function readEntry(
  runtime: Runtime,
  state: State,
  entry: readonly [key: Uint8Array, value: Uint8Array],
  options?: CallOptions,
): EntryVerdict {
  const { output } = runtime.call(READ_ENTRY, concat(entry.map(encodeBytes)), state, options);
  return { type: VERDICTS[output[0] ?? 0] ?? "valueRefused", cause: fromUtf8(output.subarray(1)) };
}

/** The functions that the code imports and a stock node lacks. */
export function unknownImports(code: Uint8Array): string[] {
  const names = readLayout(decompress(code)).imports.map(([name]) => name);
  return [...new Set(names)].filter((name) => !hostFunctions.has(name));
}

/**
 * A module that `set_code` takes for a runtime's next version. It has no code, and is padded to
 * `size` bytes or a few more. A real runtime may be compressed, so its version cannot be changed.
 * @param encodedVersion What the runtime's `Core_version` gives.
 */
export function standInCode(encodedVersion: Uint8Array, size: number): Uint8Array {
  const current = decodeVersion(encodedVersion);
  const version = { ...current, specVersion: Math.min(current.specVersion + 1, 2 ** 32 - 1) };
  const custom = (name: string, content: Uint8Array): Section => ({
    id: SECTION.custom,
    body: concat([withLength(toUtf8(name)), content]),
  });
  const padded = (length: number): Uint8Array =>
    moduleOf([
      custom("runtime_version", encodeVersion(version)),
      custom("padding", new Uint8Array(length)),
    ]);
  return padded(Math.max(0, size - padded(0).length));
}
