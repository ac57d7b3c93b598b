// The builder reads the names given to these constructors, and chains `bind` to each `new`.
import { Bytes, Codec, Option, Writer } from "@subsembly/core-codec";
import { placeholder } from "@subsembly/core-codec/internal";
import { StorageCursor } from "./cursor";
import { Hasher, hashLength, writeKey } from "./hasher";
import { StorageItem } from "./item";
import { RawStorage } from "./raw";

export abstract class MapItem<K, V> extends StorageItem<V> {
  protected keyCodec: Codec<K> = placeholder<Codec<K>>();

  constructor(private readonly hasher: Hasher) {
    super();
  }

  /** The raw storage key of an entry. */
  storageKey(key: K): Bytes {
    const writer = new Writer();
    writer.raw(this.prefix);
    writeKey(writer, this.hasher, this.keyCodec.encode(key));
    return writer.finish();
  }

  has(key: K): bool {
    return RawStorage.exists(this.storageKey(key));
  }

  insert(key: K, value: V): void {
    this.write(this.storageKey(key), value);
  }

  remove(key: K): void {
    RawStorage.remove(this.storageKey(key));
  }

  /** Goes through the entries in the order of their hashes, from the start or from after a key. */
  iterate(after: Option<K> = Option.none<K>()): StorageCursor<K, V> {
    const start = after.isSome ? this.storageKey(after.value) : this.prefix;
    return new StorageCursor<K, V>(
      this.prefix,
      start,
      hashLength(this.hasher),
      this.keyCodec,
      this.codec,
    );
  }

  /**
   * Removes up to `limit` entries from earlier blocks, and all from this one. True if none is left.
   * Calling it again in the same block gets no further.
   */
  clear(limit: u32): bool {
    return RawStorage.removePrefix(this.prefix, limit);
  }
}

/**
 * Stored values by key. An entry may be absent.
 * @builtin storage map
 */
export class StorageMap<K, V> extends MapItem<K, V> {
  constructor(_pallet: string, _name: string, hasher: Hasher = Hasher.Blake2_128Concat) {
    super(hasher);
  }

  get(key: K): Option<V> {
    return this.read(this.storageKey(key));
  }

  /** @internal */
  bind(prefix: Bytes, keyCodec: Codec<K>, codec: Codec<V>): StorageMap<K, V> {
    this.attach(prefix, codec);
    this.keyCodec = keyCodec;
    return this;
  }
}

/**
 * Stored values by key. An absent entry reads as a default.
 * @builtin storage map withDefault
 */
export class StorageMapWithDefault<K, V> extends MapItem<K, V> {
  constructor(
    _pallet: string,
    _name: string,
    readonly makeDefault: () => V,
    hasher: Hasher = Hasher.Blake2_128Concat,
  ) {
    super(hasher);
  }

  /** The entry, only if one is stored. */
  find(key: K): Option<V> {
    return this.read(this.storageKey(key));
  }

  get(key: K): V {
    const stored = this.find(key);
    return stored.isSome ? stored.value : this.makeDefault();
  }

  /** @internal */
  bind(prefix: Bytes, keyCodec: Codec<K>, codec: Codec<V>): StorageMapWithDefault<K, V> {
    this.attach(prefix, codec);
    this.keyCodec = keyCodec;
    return this;
  }
}
