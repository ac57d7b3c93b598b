import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { describeArithmetic } from "@subsembly/test-support/harness/arithmetic";
import { loadHarness } from "@subsembly/test-support/harness/harness";
import {
  checked,
  numberOf,
  operands,
  saturated,
  U128_MAX,
  unsigned,
} from "@subsembly/test-support/harness/numbers";

const call = await loadHarness(import.meta.dirname, "u128");
const parse = (text: string) => numberOf(call("parse", Buffer.from(text)));

describeArithmetic(call, [128], { saturatingToU64: (a) => saturated(a, 2n ** 64n - 1n) });

describeArithmetic(call, [128, 128], {
  checkedAdd: (a, b) => checked(a + b),
  checkedSub: (a, b) => checked(a - b),
  checkedMul: (a, b) => checked(a * b),
  checkedDiv: (a, b) => (b === 0n ? undefined : a / b),
  checkedRem: (a, b) => (b === 0n ? undefined : a % b),
  saturatingAdd: (a, b) => saturated(a + b),
  saturatingSub: (a, b) => saturated(a - b),
  saturatingMul: (a, b) => saturated(a * b),
  lesser: (a, b) => (a < b ? a : b),
  greater: (a, b) => (a > b ? a : b),
  compare: (a, b) =>
    BigInt(`0b${[a === b, a !== b, a < b, a <= b, a > b, a >= b].map(Number).join("")}`),
});

describeArithmetic(call, [128, 128, 128], {
  checkedMulDiv: (a, b, c) => (c === 0n ? undefined : checked((a * b) / c)),
});

describe("decimal text", () => {
  it("is printed as BigInt prints it", () => {
    fc.assert(
      fc.property(unsigned(128), (value) => {
        expect(call("print", operands(value)).toString()).toBe(value.toString());
      }),
    );
  });

  it("is parsed when it fits, and only then", () => {
    const nearTheLimit = fc.bigInt(U128_MAX - 30n, U128_MAX + 30n);
    fc.assert(
      fc.property(fc.oneof(unsigned(140), nearTheLimit), (value) => {
        expect(parse(value.toString())).toBe(checked(value));
      }),
    );
  });

  it.each(["", "-1", "+1", "1.0", "1e3", " 1", "1 ", "0x1", "1_0", "/", ":", "١"])(
    "is refused when it is %j",
    (text) => expect(parse(text)).toBeUndefined(),
  );
});
