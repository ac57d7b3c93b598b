// The builder reads the names given to these constructors, and chains `bind` to each `new`.
import { Bytes, Codec, Option, Writer } from "@subsembly/core-codec";
import { placeholder } from "@subsembly/core-codec/internal";
import { noteRemovalUnder } from "@subsembly/core-kernel/internal";
import { DoubleMapCursor, StorageCursor } from "./cursor";
import { Hasher, hashLength, writeKey } from "./hasher";
import { StorageItem } from "./item";
import { RawStorage } from "./raw";

abstract class DoubleMapItem<A, B, V> extends StorageItem<V> {
  private firstCodec: Codec<A> = placeholder<Codec<A>>();
  private secondCodec: Codec<B> = placeholder<Codec<B>>();

  constructor(
    private readonly firstHasher: Hasher,
    private readonly secondHasher: Hasher,
  ) {
    super();
  }

  /** The raw storage key of an entry. */
  storageKey(first: A, second: B): Bytes {
    const writer = this.startKey(first);
    writeKey(writer, this.secondHasher, this.secondCodec.encode(second));
    return writer.finish();
  }

  has(first: A, second: B): bool {
    return RawStorage.exists(this.storageKey(first, second));
  }

  insert(first: A, second: B, value: V): void {
    this.write(this.storageKey(first, second), value);
  }

  remove(first: A, second: B): void {
    const writer = this.startKey(first);
    noteRemovalUnder(writer.finish());
    writeKey(writer, this.secondHasher, this.secondCodec.encode(second));
    RawStorage.remove(writer.finish());
  }

  /** Goes through all entries, in the order of their hashes. */
  iterate(): DoubleMapCursor<A, B, V> {
    return new DoubleMapCursor<A, B, V>(
      this.prefix,
      hashLength(this.firstHasher),
      this.firstCodec,
      hashLength(this.secondHasher),
      this.secondCodec,
      this.codec,
    );
  }

  /** Goes through the entries under one first key, from the start or from after a second key. */
  iteratePrefix(first: A, after: Option<B> = Option.none<B>()): StorageCursor<B, V> {
    const prefix = this.startKey(first).finish();
    const start = after.isSome ? this.storageKey(first, after.value) : prefix;
    return new StorageCursor<B, V>(
      prefix,
      start,
      hashLength(this.secondHasher),
      this.secondCodec,
      this.codec,
    );
  }

  /** As a map's `clear`. */
  clear(limit: u32): bool {
    return RawStorage.removePrefix(this.prefix, limit);
  }

  /** As `clear`, for the entries under one first key. */
  clearPrefix(first: A, limit: u32): bool {
    return RawStorage.removePrefix(this.startKey(first).finish(), limit);
  }

  protected attachAll(
    prefix: Bytes,
    firstCodec: Codec<A>,
    secondCodec: Codec<B>,
    codec: Codec<V>,
  ): void {
    this.attach(prefix, codec);
    this.firstCodec = firstCodec;
    this.secondCodec = secondCodec;
  }

  private startKey(first: A): Writer {
    const writer = new Writer();
    writer.raw(this.prefix);
    writeKey(writer, this.firstHasher, this.firstCodec.encode(first));
    return writer;
  }
}

/**
 * Stored values by two keys. An entry may be absent.
 * @builtin storage doubleMap
 */
export class StorageDoubleMap<A, B, V> extends DoubleMapItem<A, B, V> {
  constructor(
    _pallet: string,
    _name: string,
    firstHasher: Hasher = Hasher.Blake2_128Concat,
    secondHasher: Hasher = Hasher.Blake2_128Concat,
  ) {
    super(firstHasher, secondHasher);
  }

  get(first: A, second: B): Option<V> {
    return this.read(this.storageKey(first, second));
  }

  /** @internal */
  bind(
    prefix: Bytes,
    firstCodec: Codec<A>,
    secondCodec: Codec<B>,
    codec: Codec<V>,
  ): StorageDoubleMap<A, B, V> {
    this.attachAll(prefix, firstCodec, secondCodec, codec);
    return this;
  }
}

/**
 * Stored values by two keys. An absent entry reads as a default.
 * @builtin storage doubleMap withDefault
 */
export class StorageDoubleMapWithDefault<A, B, V> extends DoubleMapItem<A, B, V> {
  constructor(
    _pallet: string,
    _name: string,
    readonly makeDefault: () => V,
    firstHasher: Hasher = Hasher.Blake2_128Concat,
    secondHasher: Hasher = Hasher.Blake2_128Concat,
  ) {
    super(firstHasher, secondHasher);
  }

  /** The entry, only if one is stored. */
  find(first: A, second: B): Option<V> {
    return this.read(this.storageKey(first, second));
  }

  get(first: A, second: B): V {
    const stored = this.find(first, second);
    return stored.isSome ? stored.value : this.makeDefault();
  }

  /** @internal */
  bind(
    prefix: Bytes,
    firstCodec: Codec<A>,
    secondCodec: Codec<B>,
    codec: Codec<V>,
  ): StorageDoubleMapWithDefault<A, B, V> {
    this.attachAll(prefix, firstCodec, secondCodec, codec);
    return this;
  }
}
