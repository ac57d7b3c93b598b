import { toHex, type Hex } from "@subsembly/chain/internal";
import type { State, StorageChange } from "@subsembly/host";
import { differences } from "@subsembly/host/internal";

/** The keys that a move of the head has touched. They are worked out only if someone asks. */
export interface Touched {
  /** Those of `keys`, or with none all. */
  among(keys: readonly Uint8Array[] | undefined): Iterable<Uint8Array>;
}

/** A block touches what it writes, whether or not the value changes. */
export function writtenBy(changes: readonly StorageChange[]): Touched {
  let written: Map<Hex, Uint8Array> | undefined;
  return {
    among(keys) {
      const all = (written ??= new Map(changes.map(([key]) => [toHex(key), key])));
      return keys?.filter((key) => all.has(toHex(key))) ?? all.values();
    },
  };
}

/** A jump to another block touches what differs there. */
export function differingIn(before: State, after: State): Touched {
  const hashIn = (state: State, key: Uint8Array): Hex | undefined => {
    const hash = state.hashOf(key);
    return hash && toHex(hash);
  };
  return {
    among: (keys) =>
      keys?.filter((key) => hashIn(before, key) !== hashIn(after, key)) ??
      Array.from(differences(before, after), ({ key }) => key),
  };
}
