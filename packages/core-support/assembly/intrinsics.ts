// Functions whose calls the builder replaces in a pallet's source. Anywhere else they fail.
import { Codec } from "@subsembly/core-codec";

/**
 * The derived SCALE codec of `T`.
 * @builtin codecOf
 */
export function codecOf<T>(): Codec<T> {
  ERROR("codecOf works only in a pallet's own files, with its type written out.");
  return unreachable();
}

/**
 * The one pallet instance that provides the interface `T`. Return it from a method of the pallet's
 * `Config` class: that method's name is the key under `uses` in the runtime's config.
 * @builtin uses
 */
export function uses<T>(): T {
  ERROR("uses works only as what a method of a pallet's Config class returns.");
  return unreachable();
}

/**
 * As `uses`, for every instance that provides `T`, in index order. There may be none.
 * @builtin usesAll
 */
export function usesAll<T>(): T[] {
  ERROR("usesAll works only as what a method of a pallet's Config class returns.");
  return unreachable();
}

/**
 * The name under which the runtime mounts this pallet.
 * @builtin instanceName
 */
export function instanceName(): string {
  throw new Error("instanceName works only in a pallet's own files.");
}
