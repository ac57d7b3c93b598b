import { Bytes, Era, Reader, Writer } from "../index";

function eraOf(hex: string): Era {
  return Era.read(new Reader(Bytes.fromHex(hex).value));
}

describe("Era", () => {
  it("is immortal in one zero byte", () => {
    const era = eraOf("00");
    const writer = new Writer();
    era.write(writer);
    expect(writer.finish().toHex()).toBe("0x00");
    expect(era.birth(1000)).toBe(0);
    expect(era.death(1000)).toBe(u64.MAX_VALUE);
  });

  it("starts at the latest block that has its phase, and lasts one period", () => {
    const era = eraOf("a502");
    expect(era.period).toBe(64);
    expect(era.phase).toBe(42);
    expect(era.birth(105)).toBe(42);
    expect(era.death(105)).toBe(106);
    expect(era.birth(106)).toBe(106);
  });

  it("is born at its phase when seen from before that", () => {
    expect(eraOf("a502").birth(3)).toBe(42);
  });

  it("is refused when cut off, too short a period, or a phase past the period", () => {
    const cases = ["a5", "1000", "4100"];
    for (let i = 0; i < cases.length; i++) {
      const reader = new Reader(Bytes.fromHex(cases[i]).value);
      Era.read(reader);
      expect(reader.failed).toBe(true, cases[i]);
    }
  });
});
