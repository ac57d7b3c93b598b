import { copyMemory, equalMemory } from "../assembly/memory";

const ROOM: usize = 140;
const LONGEST: usize = 130;
const SOURCE = memory.data(140);
const TARGET = memory.data(140);

beforeEach(() => {
  for (let i: usize = 0; i < ROOM; i++) store<u8>(SOURCE + i, <u8>(i + 1));
});

describe("raw memory of every length", () => {
  it("is copied whole, and nothing around it is touched", () => {
    for (let length: usize = 0; length <= LONGEST; length++) {
      memory.fill(TARGET, 0, ROOM);
      copyMemory(TARGET + 3, SOURCE + 1, length);
      let wrong = 0;
      for (let i: usize = 0; i < ROOM; i++)
        wrong += i32(load<u8>(TARGET + i) != (i >= 3 && i < 3 + length ? <u8>(i - 1) : 0));
      expect(wrong).toBe(0);
    }
  });

  it("is unequal if any one byte differs, and only then", () => {
    for (let length: usize = 0; length <= LONGEST; length++) {
      let wrong = 0;
      for (let changed: usize = 0; changed < ROOM; changed++) {
        memory.copy(TARGET, SOURCE, ROOM);
        store<u8>(TARGET + changed, 0);
        const isOutside = changed == 0 || changed > length;
        wrong += i32(equalMemory(SOURCE + 1, TARGET + 1, length) != isOutside);
      }
      expect(wrong).toBe(0);
    }
  });
});
