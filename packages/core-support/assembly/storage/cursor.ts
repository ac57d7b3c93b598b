import { Bytes, Codec, Pair, Reader } from "@subsembly/core-codec";
import { copyMemory } from "@subsembly/core-codec/internal";
import { noteStep, spendOnCursor } from "@subsembly/core-kernel/internal";
import { RawStorage } from "./raw";

/**
 * What both cursors share. A loop frees each step's memory when it asks for the next, so a cursor
 * keeps its position in a buffer of its own, and holds its entry in a way that the kernel knows of.
 */
abstract class Cursor<K, V> {
  private buffer: usize = 0;
  private capacity: u32 = 0;
  private length: u32 = 0;
  /** The address of a `Pair<K, V>`, or 0 before the first entry and after the last. */
  private entry: usize = 0;

  constructor(
    private readonly prefix: Bytes,
    start: Bytes,
    /** How many bytes stand between the prefix and the encoded key. */
    private readonly hashLength: u32,
    private readonly codec: Codec<V>,
  ) {
    spendOnCursor(prefix);
    this.moveTo(start);
  }

  /** Moves to the next entry. False if there is none. */
  next(): bool {
    this.entry = 0;
    const keyStart = this.prefix.length + this.hashLength;
    while (true) {
      const next = RawStorage.nextKey(this.prefix, new Bytes(this.buffer, this.length));
      if (next.isNone) return false;
      const position = next.value;
      this.moveTo(position);
      if (position.length < keyStart) continue;
      const reader = new Reader(position.slice(keyStart, position.length));
      const key = this.readKey(reader);
      const value = this.codec.decodeStart(RawStorage.get(position).value);
      if (reader.failed || value.isNone) continue;
      this.entry = changetype<usize>(new Pair<K, V>(key, value.value));
      noteStep(changetype<usize>(this));
      return true;
    }
  }

  get value(): V {
    return this.current().second;
  }

  /** @internal */
  protected abstract readKey(reader: Reader): K;

  /** @internal */
  protected current(): Pair<K, V> {
    assert(this.entry != 0, "The cursor is at no entry. Read it after next() has given true.");
    return changetype<Pair<K, V>>(this.entry);
  }

  private moveTo(position: Bytes): void {
    if (position.length > this.capacity) {
      const capacity = 2 * position.length + 64;
      this.buffer = heap.alloc(capacity);
      this.capacity = capacity;
      // @ts-expect-error: the editor's declarations leave out this function of the runtime.
      __link(changetype<usize>(this), this.buffer, false);
    }
    copyMemory(this.buffer, position.pointer, position.length);
    this.length = position.length;
  }
}

/**
 * Steps through a map: `while (cursor.next())`, read `cursor.key` and `cursor.value`. Each step
 * reads storage, so give the loop a limit that the call's weight pays for. The entry at the cursor
 * may be changed or removed. As in FRAME, an entry that does not decode is skipped.
 */
export class StorageCursor<K, V> extends Cursor<K, V> {
  /** @internal */
  constructor(
    prefix: Bytes,
    start: Bytes,
    hashLength: u32,
    private readonly keyCodec: Codec<K>,
    codec: Codec<V>,
  ) {
    super(prefix, start, hashLength, codec);
  }

  get key(): K {
    return this.current().first;
  }

  /** @internal */
  protected readKey(reader: Reader): K {
    return this.keyCodec.read(reader);
  }
}

/** Steps through a whole double map, as a `StorageCursor` does through a map. */
export class DoubleMapCursor<A, B, V> extends Cursor<Pair<A, B>, V> {
  /** @internal */
  constructor(
    prefix: Bytes,
    firstHashLength: u32,
    private readonly firstCodec: Codec<A>,
    private readonly secondHashLength: u32,
    private readonly secondCodec: Codec<B>,
    codec: Codec<V>,
  ) {
    super(prefix, prefix, firstHashLength, codec);
  }

  get firstKey(): A {
    return this.current().first.first;
  }

  get secondKey(): B {
    return this.current().first.second;
  }

  /** @internal */
  protected readKey(reader: Reader): Pair<A, B> {
    const first = this.firstCodec.read(reader);
    reader.raw(this.secondHashLength);
    return new Pair<A, B>(first, this.secondCodec.read(reader));
  }
}
