// A saved state: JSON with genesis and the last few blocks. Each block has what changed in storage
// since the one before it in the list. docs/dev-node.md describes the fields.
import { toHex, utf8, type Hex } from "@subsembly/chain/internal";

export const FORMAT = "subsembly-dev-state";
/** Rises with any change that an earlier node would misread. Every earlier version stays readable. */
export const VERSION = 1;
/** Of the JSON. A string can hold only twice as much. */
export const MAX_BYTES: number = 256 * 1024 * 1024;

export const CHILD_ROOTS: Hex = toHex(utf8(":child_storage:default:"));

/** `null` removes the key. A value is in version 1 of the trie unless a 0 follows it. */
export type SavedChange = [key: Hex, value: Hex | null] | [key: Hex, value: Hex, trieVersion: 0];

export interface SavedBlock {
  readonly header: Hex;
  readonly extrinsics: readonly Hex[];
  readonly timestamp: number;
  readonly top: readonly SavedChange[];
  readonly childrenDefault: readonly (readonly [key: Hex, changes: readonly SavedChange[]])[];
}
