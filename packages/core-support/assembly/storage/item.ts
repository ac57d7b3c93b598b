import { Bytes, Codec, Option, Reader } from "@subsembly/core-codec";
import { placeholder } from "@subsembly/core-codec/internal";
import {
  Entry,
  peekEntry,
  readEntry,
  roomForValue,
  writeEntry,
  writeFromRoom,
} from "@subsembly/core-kernel/internal";
import { entryAt } from "./entries";

/** What values and maps share: a prefix, and the codec of what is stored under it. */
export abstract class StorageItem<V> {
  private boundPrefix: Bytes | null = null;
  protected codec: Codec<V> = placeholder<Codec<V>>();

  /** The hashes of the instance's name and the item's name. A value lies at exactly this key. */
  get prefix(): Bytes {
    return assert(this.boundPrefix, "A storage item was created outside a pallet.");
  }

  /** The item has just been made, so the kernel need not hear of these references. */
  protected attach(prefix: Bytes, codec: Codec<V>): void {
    store<Bytes>(changetype<usize>(this), prefix, offsetof<StorageItem<V>>("boundPrefix"));
    store<Codec<V>>(changetype<usize>(this), codec, offsetof<StorageItem<V>>("codec"));
  }

  protected read(key: Bytes): Option<V> {
    return this.decode(entryAt(key));
  }

  protected write(key: Bytes, value: V): void {
    const encoded = this.encodeUnlessFlat(value);
    this.store(entryAt(key), value, encoded);
  }

  /** @internal As in FRAME, a stored value that does not decode counts as absent. */
  protected decode(entry: Entry): Option<V> {
    const codec = this.codec;
    const stored = codec.flatSize == 0 ? readEntry(entry) : peekEntry(entry);
    if (!stored || stored.length < codec.flatSize) return Option.none<V>();
    return codec.flatSize == 0
      ? codec.decodeStart(stored)
      : Option.some<V>(this.loadFlat(stored.pointer));
  }

  /** @internal As `decode`, with no Option made. */
  protected decodeOr(entry: Entry, makeDefault: () => V): V {
    const codec = this.codec;
    if (codec.flatSize != 0) {
      const flat = peekEntry(entry);
      return flat && flat.length >= codec.flatSize ? this.loadFlat(flat.pointer) : makeDefault();
    }
    const stored = readEntry(entry);
    if (!stored) return makeDefault();
    const reader = new Reader(stored);
    const value = codec.read(reader);
    return reader.failed ? makeDefault() : value;
  }

  /** @internal Encoding may run a pallet's code, so it comes before the entry is looked up. */
  @inline
  protected encodeUnlessFlat(value: V): Bytes | null {
    return this.codec.flatSize == 0 ? this.codec.encode(value) : null;
  }

  /** @internal */
  protected store(entry: Entry, value: V, encoded: Bytes | null): void {
    const codec = this.codec;
    if (encoded) return writeEntry(entry, encoded);
    const room = roomForValue(entry, codec.flatSize);
    if (isInteger<V>()) store<V>(room, value);
    else codec.store(room, value);
    writeFromRoom(entry, room);
  }

  /** An integer is flat only as its own bytes, which spares the call of its codec. */
  @inline
  private loadFlat(at: usize): V {
    if (isInteger<V>()) return load<V>(at);
    else return this.codec.load(at);
  }
}
