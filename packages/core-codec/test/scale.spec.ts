import { Bytes, Codec, Reader, Writer } from "../index";
import { hex } from "./hex";

function u16Codec(): Codec<u16> {
  return new Codec<u16>(
    (reader: Reader): u16 => reader.int<u16>(),
    (writer: Writer, value: u16): void => writer.int<u16>(value),
  );
}

describe("Reader", () => {
  it("keeps the first fault and its place, and reads zeros after it", () => {
    const reader = new Reader(hex("0102ffff"));
    reader.bool();
    reader.bool();
    expect(reader.int<u8>()).toBe(0);
    expect(reader.bytes().length).toBe(0);
    expect(reader.error).toBe("expected a byte of 0 or 1, at byte 2");
  });

  it("refuses bytes that are left over", () => {
    const reader = new Reader(hex("0100"));
    reader.bool();
    expect(reader.error).toBe("");
    reader.finish();
    expect(reader.error).toBe("bytes are left over, at byte 1");
  });

  it("does not read past a slice into the bytes beside it", () => {
    const reader = new Reader(hex("01020304").slice(0, 3));
    expect(reader.int<u32>()).toBe(0);
    expect(reader.failed).toBe(true);
  });

  it("refuses a length whose size in bytes would wrap around 32 bits", () => {
    const reader = new Reader(hex("0300000040"));
    expect(reader.length(4)).toBe(0);
    expect(reader.error).toBe("a length claims more than the input holds, at byte 5");
  });

  it("nests 256 deep and no deeper", () => {
    const reader = new Reader(Bytes.empty());
    for (let depth = 0; depth < 256; depth++) expect(reader.descend()).toBe(true);
    reader.ascend();
    expect(reader.descend()).toBe(true);
    expect(reader.descend()).toBe(false);
  });

  it("gives back the bytes that a value was read from", () => {
    const reader = new Reader(hex("aa080102bb"));
    reader.int<u8>();
    const start = reader.offset;
    reader.bytes();
    expect(reader.since(start).toHex()).toBe("0x080102");
    expect(reader.remaining).toBe(1);
  });
});

describe("Writer", () => {
  it("keeps all that was written as it grows", () => {
    const writer = new Writer(1);
    for (let i: u32 = 0; i < 1000; i++) writer.int<u32>(i);
    const reader = new Reader(writer.finish());
    for (let i: u32 = 0; i < 1000; i++) expect(reader.int<u32>()).toBe(i);
    expect(reader.remaining).toBe(0);
  });

  it("puts the next value straight after a long compact", () => {
    const writer = new Writer();
    writer.compact(1 << 30);
    writer.bool(true);
    expect(writer.finish().toHex()).toBe("0x030000004001");
  });

  throws("on a fixed-size array of another size", () => {
    new Writer().fixed(hex("01"), 2);
  });
});

describe("Codec", () => {
  it("decodes what it encodes", () => {
    expect(u16Codec().encode(0x0102).toHex()).toBe("0x0201");
    expect(u16Codec().decode(hex("0201")).value).toBe(0x0102);
  });

  it("allows trailing bytes in decodeStart alone", () => {
    expect(u16Codec().decode(hex("020100")).isNone).toBe(true);
    expect(u16Codec().decodeStart(hex("020100")).value).toBe(0x0102);
    expect(u16Codec().decodeStart(hex("02")).isNone).toBe(true);
  });
});
