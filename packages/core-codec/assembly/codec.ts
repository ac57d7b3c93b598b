import { Bytes } from "./bytes";
import { Option } from "./option";
import { Reader } from "./reader";
import { Purpose, Writer } from "./writer";

/** The SCALE encoding of one type. */
@final
export class Codec<T> {
  constructor(
    readonly read: (reader: Reader) => T,
    readonly write: (writer: Writer, value: T) => void,
  ) {}

  // The builder lays its codecs out in static memory, so the order of the fields matters.
  /** @internal If not zero, every value has this size, and the next two work on raw memory. */
  readonly flatSize: u32 = 0;
  /** @internal */
  readonly load: (at: usize) => T = changetype<(at: usize) => T>(0);
  /** @internal */
  readonly store: (at: usize, value: T) => void = changetype<(at: usize, value: T) => void>(0);

  /** Traps on a value that `decode` would not give back as it is. */
  encode(value: T): Bytes {
    const writer = new Writer();
    writer.purpose = Purpose.Keep;
    this.write(writer, value);
    return writer.finish();
  }

  /** Decodes all of `encoded`: bytes left over are refused. */
  decode(encoded: Bytes): Option<T> {
    const reader = new Reader(encoded);
    const value = this.read(reader);
    reader.finish();
    return reader.failed ? Option.none<T>() : Option.some<T>(value);
  }

  /** Decodes the start of `encoded` and ignores the rest, as FRAME reads storage and digests. */
  decodeStart(encoded: Bytes): Option<T> {
    const reader = new Reader(encoded);
    const value = this.read(reader);
    return reader.failed ? Option.none<T>() : Option.some<T>(value);
  }
}
