import { Bytes, Codec, Option } from "@subsembly/core-codec";
import { RawStorage } from "./raw";

/**
 * Steps through a map: `while (cursor.next())`, read `cursor.key` and `cursor.value`. Each step
 * reads storage, so give the loop a limit that the call's weight pays for. The entry at the cursor
 * may be changed or removed. As in FRAME, an entry that does not decode is skipped.
 */
export class StorageCursor<K, V> {
  private currentKey: Option<K> = Option.none<K>();
  private currentValue: Option<V> = Option.none<V>();

  /** @internal */
  constructor(
    private readonly prefix: Bytes,
    private position: Bytes,
    /** How many bytes stand between the prefix and the encoded key. */
    private readonly hashLength: u32,
    private readonly keyCodec: Codec<K>,
    private readonly codec: Codec<V>,
  ) {}

  /** Moves to the next entry. False if there is none. */
  next(): bool {
    const keyStart = this.prefix.length + this.hashLength;
    let next = RawStorage.nextKey(this.prefix, this.position);
    for (; next.isSome; next = RawStorage.nextKey(this.prefix, this.position)) {
      this.position = next.value;
      if (this.position.length < keyStart) continue;
      this.currentKey = this.keyCodec.decodeStart(
        this.position.slice(keyStart, this.position.length),
      );
      this.currentValue = this.codec.decodeStart(RawStorage.get(this.position).value);
      if (this.currentKey.isSome && this.currentValue.isSome) return true;
    }
    this.currentKey = Option.none<K>();
    this.currentValue = Option.none<V>();
    return false;
  }

  get key(): K {
    return this.currentKey.value;
  }

  get value(): V {
    return this.currentValue.value;
  }
}
