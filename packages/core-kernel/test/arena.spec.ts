import { allocate, forEachInScope, keepInScope, keptInScope } from "../assembly/memory/arena";

/** The size of each block that the arena holds from the host, by address. */
const held = new Map<usize, u32>();
let requests = 0;

export function ext_allocator_malloc_version_1(size: u32): usize {
  const pointer = heap.alloc(size);
  held.set(pointer, size);
  requests++;
  return pointer;
}

export function ext_allocator_free_version_1(pointer: usize): void {
  assert(held.delete(pointer), "The arena freed a block that it does not hold.");
}

function isHeld(pointer: usize, size: usize): bool {
  const blocks = held.keys();
  for (let i = 0; i < blocks.length; i++) {
    if (pointer >= blocks[i] && pointer + size <= blocks[i] + held.get(blocks[i])) return true;
  }
  return false;
}

function filled(size: usize, byte: u8): usize {
  const pointer = allocate(size);
  memory.fill(pointer, byte, size);
  return pointer;
}

function holdsOnly(pointer: usize, size: usize, byte: u8): bool {
  for (let i: usize = 0; i < size; i++) if (load<u8>(pointer + i) != byte) return false;
  return true;
}

const SLOT = memory.data(8, 4);
const SIZES: usize[] = [1, 7, 8, 9, 1000, 16383, 16384, 65527, 65528, 65529, 200_000, 3, 16000];

describe("the arena", () => {
  it("hands out aligned pieces that lie in the host's blocks and do not overlap", () => {
    const pieces = SIZES.map<usize>((size, i) => filled(size, <u8>i));
    for (let i = 0; i < SIZES.length; i++) {
      expect(pieces[i] % 8).toBe(0);
      expect(isHeld(pieces[i], SIZES[i])).toBe(true);
      expect(holdsOnly(pieces[i], SIZES[i], <u8>i)).toBe(true);
    }
  });

  it("runs a long loop of small actions on at most one more block", () => {
    const before = requests;
    forEachInScope<u8>(new Array<u8>(1000), () => {
      filled(20_000, 1);
    });
    expect(requests - before).toBeLessThanOrEqual(1);
  });

  it("gives back the blocks that an action took, and keeps what came before", () => {
    const kept = filled(100, 7);
    const before = held.size;
    forEachInScope<usize>(SIZES, (size) => {
      for (let i = 0; i < 10; i++) filled(size, 1);
    });
    expect(held.size - before).toBeLessThanOrEqual(1);
    expect(isHeld(kept, 100) && holdsOnly(kept, 100, 7)).toBe(true);
  });

  it("keeps an outer action's memory through an inner loop", () => {
    forEachInScope<usize>(SIZES, (size) => {
      const kept = filled(size, 7);
      forEachInScope<usize>(SIZES, (inner) => {
        filled(inner, 1);
      });
      filled(size, 2);
      expect(isHeld(kept, size) && holdsOnly(kept, size, 7)).toBe(true);
    });
  });

  throws("on a piece that the host could not give", () => {
    allocate(32 * 1024 * 1024);
  });
});

describe("an object that is kept in scope", () => {
  it("is found until a scope frees memory", () => {
    forEachInScope<u8>(new Array<u8>(3), () => {
      expect(keptInScope<string>(SLOT)).toBeNull();
      keepInScope<string>(SLOT, "kept");
      expect(keptInScope<string>(SLOT)).toBe("kept");
    });
    expect(keptInScope<string>(SLOT)).toBeNull();
  });
});
