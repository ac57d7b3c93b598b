import { Bytes, Option, Result, u128 } from "../index";
import { hex } from "./hex";

describe("Bytes", () => {
  it("reads hex of either case, with or without a prefix", () => {
    expect(hex("0xAbCd").toHex()).toBe("0xabcd");
    expect(hex("00ff").toHex()).toBe("0x00ff");
    expect(hex("").length).toBe(0);
    expect(hex("0x").length).toBe(0);
  });

  it("refuses an odd count of digits, and a character that is no digit", () => {
    expect(Bytes.fromHex("0xabc").isNone).toBe(true);
    expect(Bytes.fromHex("0xag").isNone).toBe(true);
    expect(Bytes.fromHex("0x\u0161a").isNone).toBe(true);
  });

  it("is equal by content, wherever it lies", () => {
    expect(hex("000102").slice(1, 3) == Bytes.fromArray([1, 2])).toBe(true);
    expect(hex("0102") == hex("010200")).toBe(false);
    expect(hex("0102") != hex("0103")).toBe(true);
  });

  it("orders as unsigned bytes, a prefix first", () => {
    expect(hex("7f").compare(hex("80"))).toBeLessThan(0);
    expect(hex("0100").compare(hex("01"))).toBeGreaterThan(0);
    expect(hex("0100000000000000ff").compare(hex("010000000000000100"))).toBeLessThan(0);
    expect(hex("0102").compare(hex("0102"))).toBe(0);
  });

  it("joins, repeats and knows its prefixes", () => {
    const joined = Bytes.repeat(7, 9).concat(hex("08"));
    expect(joined.toHex()).toBe("0x07070707070707070708");
    expect(joined.startsWith(hex("0707"))).toBe(true);
    expect(hex("07").startsWith(joined)).toBe(false);
  });

  it("does not change with the array that it came from", () => {
    const array: u8[] = [1];
    const bytes = Bytes.fromArray(array);
    array[0] = 2;
    expect(bytes.at(0)).toBe(1);
  });

  it("writes a lone surrogate as the replacement character", () => {
    expect(Bytes.fromText(String.fromCharCode(0xd800)).toHex()).toBe("0xefbfbd");
  });

  throws("on a byte past its end", () => {
    hex("01").at(1);
  });

  throws("on a slice past its end", () => {
    hex("01").slice(0, 2);
  });

  throws("on a slice that runs backwards", () => {
    hex("0102").slice(2, 1);
  });
});

describe("Option", () => {
  it("tells zero from nothing", () => {
    expect(Option.some<u64>(0).isSome).toBe(true);
    expect(Option.some<u64>(0).valueOr(5)).toBe(0);
    expect(Option.none<u64>().valueOr(5)).toBe(5);
  });

  throws("when an absent value is read", () => {
    assert(Option.none<u32>().value == 0);
  });
});

describe("Result", () => {
  it("holds a value or an error", () => {
    expect(Result.ok<u32, string>(1).failed).toBe(false);
    expect(Result.ok<u32, string>(1).value).toBe(1);
    expect(Result.fail<u32, string>("no").failed).toBe(true);
    expect(Result.fail<u32, string>("no").error).toBe("no");
  });

  throws("when the value of a failure is read", () => {
    assert(Result.fail<u32, u32>(1).value == 0);
  });

  throws("when the error of a success is read", () => {
    assert(Result.ok<u32, u32>(1).error == 0);
  });
});

describe("u128", () => {
  it("carries into the high half, and borrows from it", () => {
    const sum = u128.from(u64.MAX_VALUE).checkedAdd(u128.one()).value;
    expect(sum.toString()).toBe("18446744073709551616");
    expect(sum.checkedSub(u128.one()).value == u128.from(u64.MAX_VALUE)).toBe(true);
  });

  it("reports or saturates where it would wrap", () => {
    expect(u128.maxValue().checkedAdd(u128.one()).isNone).toBe(true);
    expect(u128.zero().checkedSub(u128.one()).isNone).toBe(true);
    expect(u128.maxValue().saturatingMul(u128.from(2)) == u128.maxValue()).toBe(true);
    expect(u128.zero().saturatingSub(u128.one()).isZero).toBe(true);
  });

  it("has no quotient by zero", () => {
    expect(u128.one().checkedDiv(u128.zero()).isNone).toBe(true);
  });
});
