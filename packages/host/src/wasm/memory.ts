import type { Hex } from "../bytes.js";

export const PAGE_SIZE = 65_536;

/**
 * An instance's memory, with every access checked. A node maps all heap pages at once. Here they
 * are added as the allocator needs them, because V8 collects garbage for each large memory made.
 */
export class Memory {
  private buffer: Buffer;

  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly maxPages: number,
  ) {
    this.buffer = Buffer.from(memory.buffer);
  }

  /** Makes the first `size` bytes usable. */
  reach(size: number): void {
    if (size <= this.buffer.length) return;
    this.checkNotGrown();
    const [pages, needed] = [this.buffer.length / PAGE_SIZE, Math.ceil(size / PAGE_SIZE)];
    if (needed > this.maxPages) {
      throw new Error(`out of memory: ${needed} pages are needed, and the cap is ${this.maxPages}`);
    }
    this.memory.grow(Math.min(Math.max(needed, pages * 2), this.maxPages) - pages);
    this.buffer = Buffer.from(this.memory.buffer);
  }

  /** On a node `memory.grow` always fails, since the memory starts at its cap. */
  checkNotGrown(): void {
    if (this.buffer.buffer !== this.memory.buffer) {
      throw new Error("the runtime ran memory.grow, but only the host may grow the memory");
    }
  }

  /** A view, which the next allocation may invalidate. */
  view(pointer: number, length: number): Uint8Array {
    this.check(pointer, length);
    return new Uint8Array(this.buffer.buffer, pointer, length);
  }

  hex(pointer: number, length: number): Hex {
    this.check(pointer, length);
    return this.buffer.toString("hex", pointer, pointer + length);
  }

  write(pointer: number, bytes: Uint8Array): void {
    this.check(pointer, bytes.length);
    this.buffer.set(bytes, pointer);
  }

  readU32(pointer: number): number {
    this.check(pointer, 4);
    return this.buffer.readUInt32LE(pointer);
  }

  writeU32(pointer: number, value: number): void {
    this.check(pointer, 4);
    this.buffer.writeUInt32LE(value, pointer);
  }

  check(pointer: number, length: number): void {
    // Growth leaves the old buffer with no bytes, so even an empty range must not pass for it.
    if (pointer + length <= this.buffer.length && this.buffer.length > 0) return;
    this.checkNotGrown();
    throw new Error(
      `${length} bytes at ${pointer} lie outside the memory of ${this.buffer.length}`,
    );
  }
}
