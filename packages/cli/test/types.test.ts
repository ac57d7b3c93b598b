// The two judgements that check-upgrade makes of types, on more shapes than a runtime here has.
import { compactToU8a } from "@polkadot/util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeWhole } from "../dist/metadata/decode.js";
import { Types } from "../dist/metadata/types.js";
import { TypeComparison } from "../dist/upgrade/type-change.js";

class Kind {
  constructor(
    readonly tag: string,
    readonly value: (id: (shape: unknown) => number) => unknown,
  ) {}
}

const SELF = Symbol();
const fieldsOf = (fields: object, id) =>
  Object.entries(fields).map(([name, shape]) => ({
    name: Array.isArray(fields) ? undefined : name,
    type: id(shape),
  }));
const vec = (item) => new Kind("sequence", (id) => id(item));
const compact = (inner) => new Kind("compact", (id) => id(inner));
const array = (item, len) => new Kind("array", (id) => ({ type: id(item), len }));
const oneOf = (variants: object) =>
  new Kind("variant", (id) =>
    Object.entries(variants).map(([name, fields], index) => ({
      name,
      index,
      fields: fieldsOf(fields, id),
    })),
  );

/** A table whose type 0 is `root`. A string is a primitive, an array a tuple, and an object a struct. */
function typesOf(root: unknown) {
  const lookup: object[] = [];
  const id = (shape): number => {
    if (shape === SELF) return 0;
    const entry = { id: lookup.length, path: ["T"], params: [], def: {} };
    lookup.push(entry);
    if (typeof shape === "string") entry.def = { tag: "primitive", value: { tag: shape } };
    else if (shape instanceof Kind) entry.def = { tag: shape.tag, value: shape.value(id) };
    else entry.def = { tag: "composite", value: fieldsOf(shape, id) };
    return entry.id;
  };
  id(root);
  return new Types(lookup);
}

const change = (old, now) =>
  new TypeComparison(typesOf(old), typesOf(now)).change([{ type: 0 }], [{ type: 0 }]);
const tree = (leaf) => oneOf({ Fork: [vec(SELF)], Leaf: [leaf] });

describe("a type", () => {
  it.each([
    ["wrapped", "u32", { inner: ["u32"] }],
    ["regrouped", ["u8", ["u16", "u32"]], [["u8", "u16"], "u32"]],
    ["with a field renamed", { a: "u8", b: "u8" }, { a: "u8", c: "u8" }],
    ["with a variant added", oneOf({ A: [] }), oneOf({ A: [], B: ["u8"] })],
    ["with a variant renamed", oneOf({ A: ["u8"] }), oneOf({ B: ["u8"] })],
    ["as a wider compact", compact("u32"), compact(["u128"])],
    ["as the bytes of a string", "str", vec("u8")],
    ["that contains itself", tree("u8"), tree("u8")],
  ])("is unchanged %s", (_, old, now) => expect(change(old, now)).toBeUndefined());

  it.each([
    ["u32", "i32", "u32 became i32"],
    ["u32", compact("u32"), "u32 became Compact<u32>"],
    [compact("u64"), compact("u32"), "Compact<u64> became Compact<u32>"],
    [vec("u8"), "str", "Vec<u8> became str"],
    [array("u8", 32), array("u8", 20), "[u8; 32] became [u8; 20]"],
    [{ a: "u8" }, { a: "u8", b: "u8" }, "b was added"],
    [{ a: "u8", b: "u8" }, { b: "u8" }, "a was removed"],
    [{ x: { a: "u8", b: "u8" } }, { x: { b: "u8", a: "u8" } }, "x.a moved to another position"],
    [oneOf({ A: [], B: [] }), oneOf({ A: [] }), "the variant B was removed"],
    [oneOf({ A: [], B: [] }), oneOf({ B: [] }), "the variant A was removed"],
    [tree("u8"), tree("u16"), "in Leaf, u8 became u16"],
  ])("is changed (%#)", (old, now, how) => expect(change(old, now)).toBe(how));
});

describe("decoding", () => {
  const decode = (shape, bytes: Iterable<number>) =>
    decodeWhole(typesOf(shape), 0, Uint8Array.from(bytes));

  it("reads each compact that polkadot.js writes, and none with a byte more or less", () => {
    const numbers = fc.nat(128).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n));
    const property = fc.property(numbers, (number) => {
      const bytes = compactToU8a(number);
      expect(decode(compact("u128"), bytes)).toEqual({ value: String(number) });
      expect(decode(compact("u128"), [...bytes, 0])).toHaveProperty("fault");
      expect(decode(compact("u128"), bytes.subarray(0, -1))).toHaveProperty("fault");
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it("keeps the sign and every digit", () => {
    expect(decode({ a: "i8", b: "i64" }, [255, 0, 0, 0, 0, 0, 0, 0, 128])).toEqual({
      value: { a: -1, b: String(-(2n ** 63n)) },
    });
  });

  it.each([
    ["bool", [2], "2 is not a bool"],
    ["str", [4, 255], "not UTF-8"],
    [compact("u32"), [1, 0], "shortest form"],
    [compact("u8"), [1, 4], "256 does not fit 8 bits"],
    [vec(array("u8", 32)), [254, 255, 255, 255], "ends too soon"],
    [vec([]), [254, 255, 255, 255], "ends too soon"],
    [tree("u8"), Array(5000).fill([0, 4]).flat(), "nested too deeply"],
  ])("refuses what a runtime would not read (%#)", (shape, bytes, fault) => {
    expect(decode(shape, bytes)).toEqual({ fault: expect.stringContaining(fault) });
  });
});
