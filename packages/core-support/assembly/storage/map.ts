// The builder reads the names given to these constructors, and chains `bind` to each `new`.
import { Bytes, Codec, Option } from "@subsembly/core-codec";
import { isExactly, placeholder } from "@subsembly/core-codec/internal";
import { Entry, isPresent, removeEntry, warmEntry } from "@subsembly/core-kernel/internal";
import { AccountId } from "../types/primitives";
import { StorageCursor } from "./cursor";
import { entryInMap, keyInMap } from "./entries";
import { Hasher, hashLength } from "./hasher";
import { StorageItem } from "./item";
import { RawStorage } from "./raw";

export abstract class MapItem<K, V> extends StorageItem<V> {
  protected keyCodec: Codec<K> = placeholder<Codec<K>>();

  constructor(private readonly hasher: Hasher) {
    super();
  }

  /** The raw storage key of an entry. */
  storageKey(key: K): Bytes {
    return keyInMap(this.prefix, this.hasher, this.encodeKey(key));
  }

  has(key: K): bool {
    return isPresent(this.entryOf(key));
  }

  insert(key: K, value: V): void {
    const encoded = this.encodeUnlessFlat(value);
    this.store(this.entryOf(key), value, encoded);
  }

  remove(key: K): void {
    removeEntry(this.entryOf(key));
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
   * Calling it again in the same block gets no further. It weighs `limit` writes.
   */
  clear(limit: u32): bool {
    return RawStorage.removePrefix(this.prefix, limit);
  }

  /** @internal Pays ahead for a read and a write of an entry. */
  warm(key: K): void {
    warmEntry(this.entryOf(key));
  }

  /** @internal */
  protected entryOf(key: K): Entry {
    return entryInMap(this.prefix, this.hasher, this.encodeKey(key));
  }

  /** @internal As `attach`. */
  @inline
  protected attachMap(prefix: Bytes, keyCodec: Codec<K>, codec: Codec<V>): void {
    this.attach(prefix, codec);
    store<Codec<K>>(changetype<usize>(this), keyCodec, offsetof<MapItem<K, V>>("keyCodec"));
  }

  private encodeKey(key: K): Bytes {
    // The commonest key is its own encoding.
    if (isReference<K>()) {
      if (isExactly<K, AccountId>() && changetype<Bytes>(key).length == 32)
        return changetype<Bytes>(key);
    }
    return this.keyCodec.encode(key);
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
    return this.decode(this.entryOf(key));
  }

  /** @internal */
  bind(prefix: Bytes, keyCodec: Codec<K>, codec: Codec<V>): StorageMap<K, V> {
    this.attachMap(prefix, keyCodec, codec);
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
    return this.decode(this.entryOf(key));
  }

  get(key: K): V {
    return this.decodeOr(this.entryOf(key), this.makeDefault);
  }

  /** @internal */
  bind(prefix: Bytes, keyCodec: Codec<K>, codec: Codec<V>): StorageMapWithDefault<K, V> {
    this.attachMap(prefix, keyCodec, codec);
    return this;
  }
}
