/* eslint-disable @typescript-eslint/no-wrapper-object-types -- AssemblyScript has Object, and no object. */
import { Bytes, Codec, Hasher, Writer } from "@subsembly/core-support";
import { placeholder, RawStorage, StorageItem, writeKey } from "@subsembly/core-support/internal";

/** Enough zeros to decode any fixed-size run of bytes that a key or a value is likely to be. */
const ZEROS: u32 = 256;

/**
 * A stored value, or a map of them if its function has the tag `@storage_map KeyType`. An absent
 * value reads as `new T()`. The builder reads the names, and chains `bind` to each `new`.
 * @builtin storage entry withDefault
 */
export class StorageEntry<T> extends StorageItem<T> {
  private keyCodec: Codec<Object> | null = null;
  private isKey: (key: Object) => bool = placeholder<(key: Object) => bool>();

  constructor(_pallet: string, _name: string) {
    super();
  }

  get(key: Object | null = null): T {
    const stored = this.read(this.storageKey(key));
    return stored.isSome ? stored.value : this.makeDefault();
  }

  set(value: T, key: Object | null = null): void {
    this.write(this.storageKey(key), value);
  }

  clear(key: Object | null = null): void {
    RawStorage.remove(this.storageKey(key));
  }

  /** Reads the value, and removes it. */
  take(key: Object | null = null): T {
    const value = this.get(key);
    this.clear(key);
    return value;
  }

  /** @internal */
  makeDefault(): T {
    if (changetype<T>(0) instanceof Bytes)
      return this.codec.decodeStart(Bytes.repeat(0, ZEROS)).value;
    else return instantiate<T>();
  }

  /** @internal A value is given its codec. A map is given its key's codec, then its value's. */
  bind<K>(prefix: Bytes, first: Codec<K>, second: Codec<T> | null = null): StorageEntry<T> {
    this.attach(prefix, second ? second : changetype<Codec<T>>(first));
    if (!second) return this;
    this.keyCodec = changetype<Codec<Object>>(first);
    // At run time an AccountId is plain Bytes, and its codec checks the length.
    this.isKey = (key: Object): bool =>
      changetype<K>(0) instanceof Bytes ? key instanceof Bytes : key instanceof K;
    return this;
  }

  private storageKey(key: Object | null): Bytes {
    const keyCodec = this.keyCodec;
    if (!keyCodec) {
      assert(!key, "This StorageEntry was given a key, and has no @storage_map tag.");
      return this.prefix;
    }
    if (!key || !this.isKey(key))
      throw new Error("This StorageEntry needs a key of the type in its @storage_map tag.");
    const writer = new Writer();
    writer.raw(this.prefix);
    writeKey(writer, Hasher.Blake2_128Concat, keyCodec.encode(key));
    return writer.finish();
  }
}
