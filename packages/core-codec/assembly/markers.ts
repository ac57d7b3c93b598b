// Aliases that change how a value is encoded, and leave it a plain number or array in code.
import { Bytes } from "./bytes";

/**
 * An unsigned integer in SCALE's variable-length form.
 * @builtin compact
 */
export type Compact<T> = T;

/** The limit of a bounded type. Name a class that implements it as the type's last argument. */
export interface Bound {
  max(): u32;
}

/**
 * An array of at most `Max` items. A longer one does not decode, and encoding it fails.
 * @builtin boundedVec
 */
export type BoundedVec<T, _Max extends Bound> = T[];

/**
 * At most `Max` bytes. Longer ones do not decode, and encoding them fails.
 * @builtin boundedBytes
 */
export type BoundedBytes<_Max extends Bound> = Bytes;

/**
 * An array that is expected to stay short, but is stored and read at any length.
 * @builtin weakBoundedVec
 */
export type WeakBoundedVec<T> = T[];
