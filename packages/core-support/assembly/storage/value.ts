// The builder reads the names given to these constructors, and chains `bind` to each `new`.
import { Bytes, Codec, Option } from "@subsembly/core-codec";
import { entryAt } from "./entries";
import { StorageItem } from "./item";
import { RawStorage } from "./raw";

abstract class ValueItem<V> extends StorageItem<V> {
  exists(): bool {
    return RawStorage.exists(this.prefix);
  }

  put(value: V): void {
    this.write(this.prefix, value);
  }

  remove(): void {
    RawStorage.remove(this.prefix);
  }
}

/**
 * One stored value, which may be absent.
 * @builtin storage value
 */
export class StorageValue<V> extends ValueItem<V> {
  @inline
  constructor(_pallet: string, _name: string) {
    super();
  }

  get(): Option<V> {
    return this.read(this.prefix);
  }

  /** @internal */
  bind(prefix: Bytes, codec: Codec<V>): StorageValue<V> {
    this.attach(prefix, codec);
    return this;
  }
}

/**
 * One stored value, which reads as a default while absent.
 * @builtin storage value withDefault
 */
export class StorageValueWithDefault<V> extends ValueItem<V> {
  @inline
  constructor(
    _pallet: string,
    _name: string,
    readonly makeDefault: () => V,
  ) {
    super();
  }

  /** The value, only if one is stored. */
  find(): Option<V> {
    return this.read(this.prefix);
  }

  get(): V {
    return this.decodeOr(entryAt(this.prefix), this.makeDefault);
  }

  /** @internal */
  bind(prefix: Bytes, codec: Codec<V>): StorageValueWithDefault<V> {
    this.attach(prefix, codec);
    return this;
  }
}
