// Lets a tool ask whether this runtime reads a stored entry. The metadata cannot tell it that, as
// it has no bounds. Blocks never run this.
import { Bytes, Codec, Hasher, Reader, Writer } from "@subsembly/core-support";
import { hashLength, Span, spanOf } from "@subsembly/core-support/internal";

/** The first byte of the answer. The cause of a refusal follows it, as text. */
enum Verdict {
  /** The entry's item has no rule that the metadata leaves out. */
  NoLimits = 0,
  Read = 1,
  KeyRefused = 2,
  ValueRefused = 3,
}

export class StoredEntry {
  private readonly rawKey: Bytes;
  private readonly key: Reader;
  private readonly value: Reader;
  private isKnown: bool = false;

  /** @param input The raw key and the value, each behind its length. */
  constructor(input: Reader) {
    const rawKey = input.bytes();
    this.rawKey = rawKey;
    this.key = new Reader(rawKey);
    this.value = new Reader(input.bytes());
  }

  /** Whether the entry belongs to the item with this prefix. If so, its parts are to be read next. */
  isUnder(prefix: Bytes): bool {
    if (!this.rawKey.startsWith(prefix)) return false;
    this.isKnown = true;
    this.key.raw(prefix.length);
    return true;
  }

  readKey<K>(hasher: Hasher, codec: Codec<K>): void {
    this.key.raw(hashLength(hasher));
    codec.read(this.key);
  }

  readValue<V>(codec: Codec<V>): void {
    codec.read(this.value);
  }

  verdict(): Span {
    if (this.key.failed) return answer(Verdict.KeyRefused, this.key.error);
    if (this.value.failed) return answer(Verdict.ValueRefused, this.value.error);
    return answer(this.isKnown ? Verdict.Read : Verdict.NoLimits, "");
  }
}

function answer(verdict: Verdict, cause: string): Span {
  const writer = new Writer();
  writer.int<u8>(<u8>verdict);
  writer.raw(Bytes.fromText(cause));
  return spanOf(writer.finish());
}
