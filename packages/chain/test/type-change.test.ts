// How the types of two runtimes are compared, on more shapes than a runtime here has.
import { TypeComparison } from "@subsembly/chain/internal";
import { describe, expect, it } from "vitest";
import { array, compact, oneOf, tree, typesOf, vec } from "@subsembly/test-support/shapes";

const change = (old, now) =>
  new TypeComparison(typesOf(old), typesOf(now)).change([{ type: 0 }], [{ type: 0 }]);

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
