// What the compiler lets authors write, and AssemblyScript source cannot declare. A `declaration`
// replaces the one of that name and keeps its doc comment. `members` add to a class, or replace.

const ORDER = "for `for…of`, in the order of the hashed keys.";

function iterable(entry, key) {
  return {
    "[Symbol.iterator]": `[Symbol.iterator](): Iterator<${entry}>;`,
    entries: `/** Each entry, ${ORDER} */\n    entries(): Iterable<${entry}>;`,
    keys: `/** Each key, ${ORDER} */\n    keys(): Iterable<${key}>;`,
    values: `/** Each value, ${ORDER} */\n    values(): Iterable<V>;`,
  };
}

/** It stands for the internal `raise`, without which `orFail` would take any value for an error. */
const RAISABLE = { members: { "~isError": 'readonly "~isError": true;' } };

export const SPELLINGS = {
  "@subsembly/core-codec": {
    u128: { isBigInt: true },
    BoundedVec: { declaration: "export type BoundedVec<T, _Max extends number | Bound> = T[];" },
    BoundedBytes: { declaration: "export type BoundedBytes<_Max extends number | Bound> = Bytes;" },
    Raisable: RAISABLE,
  },
  "@subsembly/core-support": {
    ensure: {
      declaration:
        "export declare function ensure(condition: unknown, error: DispatchResult): asserts condition;",
    },
    transactional: {
      declaration:
        "export declare function transactional(action: () => DispatchResult | void): DispatchResult;",
    },
    DispatchError: RAISABLE,
    DispatchResult: RAISABLE,
    MapItem: { members: iterable("[key: K, value: V]", "K") },
    DoubleMapItem: {
      members: iterable("[first: A, second: B, value: V]", "[first: A, second: B]"),
    },
  },
};
