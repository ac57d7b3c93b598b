// The codec, on more shapes than a runtime here has.
import { compactToU8a } from "@polkadot/util";
import {
  Cases,
  DecodeError,
  Decoder,
  Encoder,
  LITERAL,
  LooseEncoder,
  ScaleReader,
  toHex,
} from "@subsembly/chain/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { array, compact, oneOf, tree, typesOf, vec } from "@subsembly/test-support/shapes";

function schemaOf(shape) {
  const types = typesOf(shape);
  return { types, cases: new Cases(types, []) };
}

function decode(shape, bytes: Iterable<number>) {
  try {
    const reader = new ScaleReader(Uint8Array.from(bytes), "It");
    const value = new Decoder(schemaOf(shape), reader, LITERAL).read(0);
    reader.finish();
    return { value };
  } catch (error) {
    if (error instanceof DecodeError) return { fault: error.fault };
    throw error;
  }
}

describe("decoding", () => {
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
    [compact("u32"), [253, 0], "shortest form"],
    [compact("u32"), [254, 255, 0, 0], "shortest form"],
    [compact("u32"), [3, 255, 255, 255, 63], "shortest form"],
    [compact("u64"), [7, 255, 255, 255, 255, 0], "shortest form"],
    [compact("u8"), [1, 4], "256 does not fit 8 bits"],
    [vec(array("u8", 32)), [254, 255, 255, 255], "the bytes end early"],
    [vec([]), [254, 255, 255, 255], "the bytes end early"],
    [tree("u8"), Array(5000).fill([0, 4]).flat(), "nested too deeply"],
  ])("refuses what a runtime would not read (%#)", (shape, bytes, fault) => {
    expect(decode(shape, bytes)).toEqual({ fault: expect.stringContaining(fault) });
  });
});

describe("encoding", () => {
  const encode = (shape, value) => toHex(new Encoder(schemaOf(shape)).value(0, value, "It"));

  it("writes each compact as polkadot.js does", () => {
    const numbers = fc.nat(128).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n));
    const property = fc.property(numbers, (number) => {
      expect(encode(compact("u128"), number)).toBe(toHex(compactToU8a(number)));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it.each([
    ["u8", 256, "It takes a number that fits u8, and got 256."],
    ["u32", -1, "It takes a number that fits u32, and got -1."],
    ["u64", 2 ** 53, "It takes a whole number, as a bigint from 2^53 up"],
    [{ free: "u8" }, { fre: 1 }, 'It has no field "fre". Did you mean "free"?'],
    [{ a: vec("bool") }, { a: [true, 1] }, "It.a[1] takes true or false, and got 1."],
    [array("u8", 2), "0x010", "It takes pairs of hex digits after 0x"],
  ])("names the place of a value that does not fit (%#)", (shape, value, message) => {
    expect(() => encode(shape, value)).toThrow(message);
  });
});

describe("a value in the forms of Chopsticks", () => {
  const encode = (shape, value) => toHex(new LooseEncoder(schemaOf(shape)).value(0, value, "It"));
  const record = { ref_time: "u16", list: vec("u16"), mode: oneOf({ Off: [], On: ["u8"] }) };

  it.each([
    [{}, "0x00000000"],
    [{ refTime: "258" }, "0x02010000"],
    [{ ref_time: "0x0102", mode: { on: 7 } }, "0x0201000107"],
    [{ list: "0x040900" }, "0x000004090000"],
    ["0x02010000", "0x02010000"],
  ])("is encoded with zeros for what it leaves out (%#)", (value, hex) => {
    expect(encode(record, value)).toBe(hex);
  });

  it.each([
    [{ refTime: "" }, "It.refTime takes a whole number"],
    [{ refTime: null }, "It.refTime takes a whole number"],
    [{ refTime: 1.5 }, "It.refTime takes a whole number"],
    [{ refTime: "1e3" }, "It.refTime takes a whole number"],
    [{ refTime: "65536" }, "It.refTime takes a number that fits u16"],
    [{ refTime: 1, ref_time: 2 }, "It.refTime is given twice."],
    [{ list: "" }, "It.list takes an array"],
    [{ mode: "" }, 'It.mode has no variant ""'],
    ["0x02", "It is hex, which must be an encoded T: the bytes end early"],
  ])("is refused where polkadot.js would store zeros (%#)", (value, message) => {
    expect(() => encode(record, value)).toThrow(message);
  });
});
