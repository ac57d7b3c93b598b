import { allocate, bytesInUse, NO_CEILING, setCeiling } from "../assembly/memory/arena";
import {
  closeScope,
  keepInScope,
  keptInScope,
  noteReference,
  openScope,
  payForKept,
} from "../assembly/memory/scopes";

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

const SLOT = memory.data(12, 4);
const SIZES: usize[] = [1, 7, 8, 9, 1000, 16383, 16384, 65527, 65528, 65529, 200_000, 3, 16000];

afterEach(() => {
  setCeiling(NO_CEILING);
});

describe("the arena", () => {
  it("hands out aligned pieces that lie in the host's blocks and do not overlap", () => {
    const pieces = SIZES.map<usize>((size, i) => filled(size, <u8>i));
    for (let i = 0; i < SIZES.length; i++) {
      expect(pieces[i] % 8).toBe(0);
      expect(isHeld(pieces[i], SIZES[i])).toBe(true);
      expect(holdsOnly(pieces[i], SIZES[i], <u8>i)).toBe(true);
    }
  });

  it("counts what was asked for, wherever its segments end", () => {
    for (let i = 0; i < SIZES.length; i++) {
      const before = bytesInUse();
      allocate(SIZES[i]);
      expect(bytesInUse() - before).toBe((SIZES[i] + 7) & ~7);
    }
  });

  it("gives the last byte below its ceiling", () => {
    const before = bytesInUse();
    setCeiling(before + 3_000_000);
    allocate(2_999_992);
    allocate(8);
    expect(bytesInUse() - before).toBe(3_000_000);
  });

  throws("on the first byte above its ceiling", () => {
    setCeiling(bytesInUse() + 64);
    allocate(64);
    allocate(1);
  });

  throws("on a piece that the host could not give", () => {
    allocate(32 * 1024 * 1024 + 1);
  });
});

describe("a scope", () => {
  it("runs a long loop of small actions on at most one more block", () => {
    const before = requests;
    for (let i = 0; i < 1000; i++) {
      const scope = openScope();
      filled(20_000, 1);
      closeScope(scope);
    }
    expect(requests - before).toBeLessThanOrEqual(1);
  });

  it("gives back all that it took, and keeps what came before, also around an inner one", () => {
    const before = bytesInUse();
    for (let i = 0; i < SIZES.length; i++) {
      const outer = openScope();
      const kept = filled(SIZES[i], 7);
      for (let j = 0; j < SIZES.length; j++) {
        const inner = openScope();
        filled(SIZES[j], 1);
        closeScope(inner);
      }
      filled(SIZES[i], 2);
      expect(isHeld(kept, SIZES[i]) && holdsOnly(kept, SIZES[i], 7)).toBe(true);
      closeScope(outer);
    }
    expect(bytesInUse()).toBe(before);
  });

  it("frees nothing once an older object is given a reference, though one around both does", () => {
    const before = bytesInUse();
    const outer = openScope();
    const older = allocate(16) + 8;
    const inner = openScope();
    const newer = filled(5_000_000, 9);
    noteReference(older);
    closeScope(inner);
    filled(5_000_000, 1);
    expect(holdsOnly(newer, 5_000_000, 9)).toBe(true);
    closeScope(outer);
    expect(bytesInUse()).toBe(before);
  });

  it("still frees if only its own objects refer to each other", () => {
    const before = bytesInUse();
    const scope = openScope();
    const first = allocate(16) + 8;
    allocate(9_000_000);
    noteReference(first);
    closeScope(scope);
    expect(bytesInUse()).toBe(before);
  });
});

describe("an object that is kept in scope", () => {
  it("is found until a scope frees it, and costs each user what it cost to make", () => {
    const scope = openScope();
    expect(keptInScope<string>(SLOT)).toBeNull();
    const since = bytesInUse();
    allocate(40);
    keepInScope<string>(SLOT, "kept", since);
    expect(keptInScope<string>(SLOT)).toBe("kept");
    payForKept(SLOT);
    expect(bytesInUse() - since).toBe(80);
    closeScope(openScope());
    expect(keptInScope<string>(SLOT)).toBe("kept");
    closeScope(scope);
    expect(keptInScope<string>(SLOT)).toBeNull();
  });
});
