// The allocator that nodes use. A block is a power of two from 8 bytes to 32 MiB, and is never
// split or merged. Its 8-byte header lives in the runtime's memory: the second word is 1 while the
// block is in use, and the first is then its size class, or else the next free block of that class.
import type { Memory } from "./memory.js";

const HEADER_SIZE = 8;
const SMALLEST_BLOCK = 8;
const SIZE_CLASSES = 23;
const LARGEST_BLOCK = SMALLEST_BLOCK << (SIZE_CLASSES - 1);
const END_OF_LIST = 0xffff_ffff;

export class Allocator {
  private readonly freeLists = new Array<number>(SIZE_CLASSES).fill(END_OF_LIST);
  private bytesInUse = 0;
  /** The end of the highest block so far. It never falls. */
  top: number;

  constructor(
    private readonly memory: Memory,
    heapBase: number,
  ) {
    this.top = Math.ceil(heapBase / HEADER_SIZE) * HEADER_SIZE;
  }

  allocate(size: number): number {
    if (size > LARGEST_BLOCK) {
      throw new Error(`cannot allocate ${size} bytes at once: the limit is 32 MiB`);
    }
    const sizeClass = size <= SMALLEST_BLOCK ? 0 : 29 - Math.clz32(size - 1);
    const span = HEADER_SIZE + (SMALLEST_BLOCK << sizeClass);
    let header = this.freeLists[sizeClass] ?? END_OF_LIST;
    if (header === END_OF_LIST) {
      header = this.top;
      this.memory.reach(header + span);
      this.top += span;
    } else {
      this.memory.check(header, span);
      if (this.isInUse(header)) throw new Error(`the free block at ${header} was overwritten`);
      this.freeLists[sizeClass] = this.memory.readU32(header);
    }
    this.memory.writeU32(header, sizeClass);
    this.memory.writeU32(header + 4, 1);
    this.bytesInUse += span;
    return header + HEADER_SIZE;
  }

  free(pointer: number): void {
    const header = pointer - HEADER_SIZE;
    if (header < 0 || !this.isInUse(header)) {
      throw new Error(`cannot free ${pointer}: it is free already, or was never allocated`);
    }
    const sizeClass = this.memory.readU32(header);
    const next = this.freeLists[sizeClass];
    this.bytesInUse -= HEADER_SIZE + (SMALLEST_BLOCK << sizeClass);
    if (next === undefined || this.bytesInUse < 0) {
      throw new Error(`cannot free ${pointer}: its header was overwritten`);
    }
    this.memory.writeU32(header, next);
    this.memory.writeU32(header + 4, 0);
    this.freeLists[sizeClass] = header;
  }

  private isInUse(header: number): boolean {
    return (this.memory.readU32(header + 4) & 1) === 1;
  }
}
