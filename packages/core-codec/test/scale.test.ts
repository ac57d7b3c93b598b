import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import * as scale from "scale-ts";
import { describe, expect, it } from "vitest";
import { loadHarness } from "@subsembly/test-support/harness/harness";
import { numberOf, operands, unsigned } from "@subsembly/test-support/harness/numbers";

const call = await loadHarness(import.meta.dirname, "scale");
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const read = (entry: string, input: Uint8Array) => numberOf(call(entry, input));

function expectExactLength(entry: string, encoded: Uint8Array) {
  expect(call(entry, encoded.subarray(0, -1))).toHaveLength(0);
  expect(call(entry, Buffer.concat([encoded, Uint8Array.of(0)]))).toHaveLength(0);
}

describe("fixed-width integers", () => {
  const types = ["u8", "u16", "u32", "u64", "u128", "i8", "i16", "i32", "i64"] as const;

  it.each(types)("read and write a %s as scale-ts does, at its exact length", (type) => {
    const bits = Number(type.slice(1));
    fc.assert(
      fc.property(unsigned(bits), (raw) => {
        const value = type.startsWith("i") ? BigInt.asIntN(bits, raw) : raw;
        const encoded = scale[type].enc((bits > 32 ? value : Number(value)) as never);
        expect(hex(call(`write${type.toUpperCase()}`, operands(value)))).toBe(hex(encoded));
        expect(read(`read${type.toUpperCase()}`, encoded)).toBe(BigInt.asUintN(128, value));
        expectExactLength(`read${type.toUpperCase()}`, encoded);
      }),
    );
  });

  it("take only 0 and 1 for a bool", () => {
    for (let byte = 0; byte < 256; byte++) {
      expect(read("readBool", Uint8Array.of(byte))).toBe(byte < 2 ? BigInt(byte) : undefined);
    }
  });
});

/** `value` in every compact form that has room for it, the shortest first. */
function compactForms(value: bigint) {
  const littleEndian = (number: bigint, size: number) =>
    Array.from({ length: size }, (_, i) => Number((number >> BigInt(8 * i)) & 255n));
  const forms = [1, 2, 4].flatMap((size, mode) =>
    value < 2n ** BigInt(8 * size - 2) ? [littleEndian(4n * value + BigInt(mode), size)] : [],
  );
  for (const size of [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 67]) {
    if (value < 2n ** BigInt(8 * size))
      forms.push([4 * (size - 4) + 3, ...littleEndian(value, size)]);
  }
  return forms.map((form) => Uint8Array.from(form));
}

describe("compact integers", () => {
  it("are written as scale-ts writes them", () => {
    fc.assert(
      fc.property(unsigned(128), (value) => {
        expect(hex(call("writeCompactU128", operands(value)))).toBe(hex(scale.compact.enc(value)));
      }),
    );
  });

  describe.each([8, 16, 32, 64, 128])("of %i bits", (bits) => {
    const entry = `readCompactU${bits}`;

    it("are read at their exact length", () => {
      fc.assert(
        fc.property(unsigned(bits), (value) => {
          expect(read(entry, scale.compact.enc(value))).toBe(value);
          expectExactLength(entry, scale.compact.enc(value));
        }),
      );
    });

    it("are refused when too large", () => {
      fc.assert(
        fc.property(unsigned(136), (excess) => {
          expect(read(entry, scale.compact.enc(2n ** BigInt(bits) + excess))).toBeUndefined();
        }),
      );
    });

    it("are refused in every form but the shortest", () => {
      fc.assert(
        fc.property(unsigned(bits), (value) => {
          const [shortest, ...overlong] = compactForms(value);
          expect(hex(shortest!)).toBe(hex(scale.compact.enc(value)));
          expect(overlong.filter((form) => read(entry, form) !== undefined)).toEqual([]);
        }),
      );
    });
  });
});

describe("byte vectors", () => {
  it.each([0, 1, 7, 8, 9, 63, 64, 95, 96, 97, 16383, 16384])(
    "of %i bytes are read and written as scale-ts does, at their exact length",
    (length) => {
      const bytes = Uint8Array.from({ length }, (_, i) => 7 * i + 1);
      const encoded = scale.Bytes().enc(bytes);
      expect(hex(call("writeBytes", bytes))).toBe(hex(encoded));
      expect(call("readBytes", encoded).toString()).toBe(`0x${hex(bytes)}`);
      expectExactLength("readBytes", encoded);
    },
  );

  it("are refused when the length claims more than is there", () => {
    fc.assert(
      fc.property(fc.uint8Array(), unsigned(40), (bytes, excess) => {
        const claim = scale.compact.enc(BigInt(bytes.length + 1) + excess);
        expect(call("readBytes", Buffer.concat([claim, bytes]))).toHaveLength(0);
      }),
    );
  });
});

describe("strings", () => {
  it("are read and written as scale-ts does", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary", maxLength: 80, size: "max" }), (text) => {
        const encoded = scale.str.enc(text);
        expect(hex(call("writeString", Buffer.from(text, "utf16le")))).toBe(hex(encoded));
        expect(call("readString", encoded).toString("utf16le")).toBe(`=${text}`);
      }),
    );
  });

  it("are valid exactly when Node finds them to be UTF-8", () => {
    const boundaries = [
      ...[0x00, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf],
      ...[0xe0, 0xe1, 0xec, 0xed, 0xee, 0xef, 0xf0, 0xf1, 0xf3, 0xf4, 0xf5, 0xff],
    ];
    const tails = [[], ...[0x7f, 0x80, 0xbf, 0xc0].map((byte) => [byte])];
    const candidates = boundaries.flatMap((lead) =>
      [[], ...boundaries.map((byte) => [byte])].flatMap((second) =>
        tails.flatMap((third) => tails.map((fourth) => [lead, ...second, ...third, ...fourth])),
      ),
    );
    const misread = candidates
      .map((bytes) => Buffer.from(bytes))
      .filter((bytes) => {
        const expected = isUtf8(bytes) ? `=${bytes.toString()}` : "";
        return call("readString", scale.Bytes().enc(bytes)).toString("utf16le") !== expected;
      });
    expect(misread.map(hex)).toEqual([]);
  });
});
