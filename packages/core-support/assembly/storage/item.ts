import { Bytes, Codec, Option } from "@subsembly/core-codec";
import { placeholder } from "@subsembly/core-codec/internal";
import { RawStorage } from "./raw";

/** What values and maps share: a prefix, and the codec of what is stored under it. */
export abstract class StorageItem<V> {
  private boundPrefix: Bytes | null = null;
  protected codec: Codec<V> = placeholder<Codec<V>>();

  /** The hashes of the instance's name and the item's name. A value lies at exactly this key. */
  get prefix(): Bytes {
    return assert(this.boundPrefix, "A storage item was created outside a pallet.");
  }

  protected attach(prefix: Bytes, codec: Codec<V>): void {
    this.boundPrefix = prefix;
    this.codec = codec;
  }

  /** As in FRAME, a stored value that does not decode counts as absent. */
  protected read(key: Bytes): Option<V> {
    const encoded = RawStorage.get(key);
    return encoded.isSome ? this.codec.decodeStart(encoded.value) : Option.none<V>();
  }

  protected write(key: Bytes, value: V): void {
    RawStorage.set(key, this.codec.encode(value));
  }
}
