import {
  FixedU128,
  Perbill,
  RuntimeDbWeight,
  saturatingAdd,
  saturatingMul,
  saturatingSub,
  u128,
  Weight,
} from "../index";

function parts(weight: Weight): u64[] {
  return [weight.refTime, weight.proofSize];
}

describe("saturating arithmetic", () => {
  it("agrees with wider arithmetic on every pair of bytes", () => {
    let mismatches = 0;
    for (let a = 0; a < 256; a++) {
      for (let b = 0; b < 256; b++) {
        if (<i32>saturatingAdd<u8>(<u8>a, <u8>b) != min(a + b, 255)) mismatches++;
        if (<i32>saturatingSub<u8>(<u8>a, <u8>b) != max(a - b, 0)) mismatches++;
        if (<i32>saturatingMul<u8>(<u8>a, <u8>b) != min(a * b, 255)) mismatches++;
      }
    }
    expect(mismatches).toBe(0);
  });

  it("stops at the limits of 32 bits", () => {
    expect(saturatingAdd<u32>(u32.MAX_VALUE, 1)).toBe(u32.MAX_VALUE);
    expect(saturatingMul<u32>(65536, 65536)).toBe(u32.MAX_VALUE);
    expect(saturatingMul<u32>(65536, 65535)).toBe(0xffff0000);
  });
});

describe("Weight", () => {
  it("saturates each part by itself", () => {
    const heavy = new Weight(u64.MAX_VALUE - 1, 3);
    expect(parts(heavy.plus(new Weight(5, 5)))).toStrictEqual([u64.MAX_VALUE, 8]);
    expect(parts(heavy.times(2))).toStrictEqual([u64.MAX_VALUE, 6]);
    expect(parts(new Weight(9, 3).minus(new Weight(5, 5)))).toStrictEqual([4, 0]);
  });

  it("takes the least and the most of each part by itself", () => {
    expect(parts(new Weight(1, 9).min(new Weight(5, 5)))).toStrictEqual([1, 5]);
    expect(parts(new Weight(1, 9).max(new Weight(5, 5)))).toStrictEqual([5, 9]);
  });

  it("exceeds a limit when either part does", () => {
    const limit = new Weight(5, 5);
    expect(limit.exceeds(limit)).toBe(false);
    expect(new Weight(6, 0).exceeds(limit)).toBe(true);
    expect(new Weight(0, 6).exceeds(limit)).toBe(true);
  });

  it("is zero only when both parts are", () => {
    expect(Weight.zero().isZero).toBe(true);
    expect(new Weight(0, 1).isZero).toBe(false);
  });

  it("of database access is time alone", () => {
    expect(parts(new RuntimeDbWeight(25, 100).readsAndWrites(2, 3))).toStrictEqual([350, 0]);
  });
});

describe("Perbill", () => {
  it("rounds a share to the nearest, and a half down", () => {
    expect(Perbill.fromPercent(50).of(3)).toBe(1);
    expect(Perbill.fromPercent(51).of(3)).toBe(2);
  });

  it("is never more than the whole", () => {
    expect(Perbill.fromPercent(101).of(u64.MAX_VALUE)).toBe(u64.MAX_VALUE);
    expect(Perbill.fromRatio(1, 0).of(7)).toBe(7);
  });
});

describe("FixedU128", () => {
  it("keeps 18 places, and rounds down", () => {
    const twoThirds = FixedU128.fromRatio(u128.from(2), u128.from(3));
    expect(twoThirds.inner.toString()).toBe("666666666666666666");
    expect(twoThirds.saturatingMulInt(u128.from(3)).toString()).toBe("1");
  });
});
