// The builder reads the names given to these constructors, and chains `bind` to each `new`.
import { Bytes, Codec, Option, Reader, Writer } from "@subsembly/core-codec";
import { spendOnCursor } from "@subsembly/core-kernel/internal";
import { saturatingAdd, saturatingSub } from "../arithmetic/saturating";
import { Hasher } from "./hasher";
import { MapItem } from "./map";
import { RawStorage } from "./raw";

abstract class CountedMapItem<K, V> extends MapItem<K, V> {
  private counterKey: Bytes = Bytes.empty();

  /** How many entries there are. It takes one read. */
  count(): u32 {
    return new Reader(RawStorage.get(this.counterKey).valueOr(Bytes.empty())).int<u32>();
  }

  insert(key: K, value: V): void {
    if (!this.has(key)) this.setCount(saturatingAdd<u32>(this.count(), 1));
    super.insert(key, value);
  }

  remove(key: K): void {
    if (this.has(key)) this.setCount(saturatingSub<u32>(this.count(), 1));
    super.remove(key);
  }

  /** Removes up to `limit` entries, one by one so that the count stays right. True if none is left. */
  clear(limit: u32): bool {
    spendOnCursor(this.prefix);
    let removed: u32 = 0;
    let next = RawStorage.nextKey(this.prefix, this.prefix);
    for (; next.isSome && removed < limit; next = RawStorage.nextKey(this.prefix, next.value)) {
      RawStorage.remove(next.value);
      removed++;
    }
    if (next.isSome) this.setCount(saturatingSub(this.count(), removed));
    else RawStorage.remove(this.counterKey);
    return next.isNone;
  }

  protected attachAll(prefix: Bytes, counterKey: Bytes, keyCodec: Codec<K>, codec: Codec<V>): void {
    this.attach(prefix, codec);
    this.counterKey = counterKey;
    this.keyCodec = keyCodec;
  }

  private setCount(count: u32): void {
    const writer = new Writer(4);
    writer.int<u32>(count);
    RawStorage.set(this.counterKey, writer.finish());
  }
}

/**
 * A `StorageMap` that knows its size. Clients find that under `CounterFor` and the map's name.
 * @builtin storage countedMap
 */
export class CountedStorageMap<K, V> extends CountedMapItem<K, V> {
  constructor(_pallet: string, _name: string, hasher: Hasher = Hasher.Blake2_128Concat) {
    super(hasher);
  }

  get(key: K): Option<V> {
    return this.decode(this.entryOf(key));
  }

  /** @internal */
  bind(
    prefix: Bytes,
    counterKey: Bytes,
    keyCodec: Codec<K>,
    codec: Codec<V>,
  ): CountedStorageMap<K, V> {
    this.attachAll(prefix, counterKey, keyCodec, codec);
    return this;
  }
}

/**
 * A `StorageMapWithDefault` that knows its size.
 * @builtin storage countedMap withDefault
 */
export class CountedStorageMapWithDefault<K, V> extends CountedMapItem<K, V> {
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
  bind(
    prefix: Bytes,
    counterKey: Bytes,
    keyCodec: Codec<K>,
    codec: Codec<V>,
  ): CountedStorageMapWithDefault<K, V> {
    this.attachAll(prefix, counterKey, keyCodec, codec);
    return this;
  }
}
