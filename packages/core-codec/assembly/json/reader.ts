// Reads JSON whose shape the caller knows, with no tree in between and no floating point, so a
// 128-bit balance stays exact. Every fault names the path of its value.
import { Bytes } from "../bytes";
import { u128 } from "../u128";
import { Writer } from "../writer";
import { JsonScanner } from "./scanner";

const MAX_DEPTH = 128;

/** An object or array that is open. */
class Level {
  /** How many members have been started. */
  count: u32 = 0;
  /** Whether a member is being read, and so belongs in the path. */
  inMember: bool = false;
  key: string | null = null;
  seen: string[] | null = null;

  constructor(
    readonly parent: Level | null,
    readonly depth: i32,
  ) {}

  path(): string {
    const parent = this.parent;
    const above = parent ? parent.path() : "";
    const key = this.key;
    if (!this.inMember) return above;
    if (key) return above.length == 0 ? key : above + "." + key;
    return above + "[" + u128.from(this.count - 1).toString() + "]";
  }
}

export class JsonReader extends JsonScanner {
  /** What `hasField` found last. */
  field: i32 = -1;
  private level: Level = new Level(null, 0);

  protected path(): string {
    return this.level.path();
  }

  beginObject(): void {
    this.open("{", "expected an object");
    this.level.seen = [];
  }

  /**
   * Moves to the next field of the open object, and returns its index in `names`, or -1 at the
   * object's end. An unknown or repeated field is refused, and so is a missing one of `required`.
   */
  nextField(names: string[], required: string[]): i32 {
    if (this.failed) return -1;
    const level = this.level;
    const seen = level.seen!;
    if (!this.nextMember("}")) {
      for (let i = 0; i < required.length; i++) {
        if (!seen.includes(required[i])) this.fail('the field "' + required[i] + '" is missing');
      }
      return -1;
    }
    const key = this.string();
    level.key = key;
    level.inMember = !this.failed;
    const index = names.indexOf(key);
    if (index < 0) this.fail("unknown field; expected " + listOf(names));
    if (seen.includes(key)) this.fail("the field is given twice");
    seen.push(key);
    if (!this.take(":")) this.fail('expected ":"');
    return this.failed ? -1 : index;
  }

  /** As `nextField`, for the head of a loop. The index is left in `field`. */
  hasField(names: string[], required: string[]): bool {
    this.field = this.nextField(names, required);
    return this.field >= 0;
  }

  beginArray(): void {
    this.open("[", "expected an array");
  }

  /** Moves to the next item of the open array. False at the array's end. */
  nextItem(): bool {
    const level = this.level;
    level.inMember = this.nextMember("]");
    return level.inMember;
  }

  /** Moves to the next item of an array whose length is fixed. */
  expectItem(): void {
    if (!this.nextItem()) this.fail("the array has too few items");
  }

  /** Closes an array whose length is fixed. */
  expectEnd(): void {
    if (this.nextItem()) this.fail("the array has too many items");
  }

  bool(): bool {
    if (this.take("true")) return true;
    if (!this.take("false")) this.fail("expected true or false");
    return false;
  }

  /** A whole number that fits `T`, an integer type of up to 64 bits. */
  int<T>(): T {
    const largest = u64.MAX_VALUE >> (64 - 8 * sizeof<T>() + <i32>isSigned<T>());
    if (!isSigned<T>()) return <T>this.unsigned(u128.from(largest)).low;
    const negative = this.take("-");
    const size = u128.parse(this.digits());
    if (size.isSome && size.value <= u128.from(largest + <u64>negative)) {
      return <T>(negative ? 0 - size.value.low : size.value.low);
    }
    const lowest = "-" + u128.from(largest + 1).toString();
    this.fail("expected a whole number from " + lowest + " to " + u128.from(largest).toString());
    return <T>0;
  }

  u128(): u128 {
    return this.unsigned(u128.maxValue());
  }

  /** A whole number in quotes, as FRAME writes fixed-point values. */
  quotedU128(): u128 {
    const text = this.string();
    // Rust's parser allows one plus sign.
    const value = u128.parse(text.startsWith("+") ? text.substring(1) : text);
    if (value.isNone) this.fail("expected decimal digits that fit 128 bits");
    return value.valueOr(u128.zero());
  }

  /** Bytes, as a hex string or as an array of numbers. */
  bytes(): Bytes {
    if (this.sees('"')) {
      const bytes = Bytes.fromHex(this.string());
      if (bytes.isNone) this.fail("expected pairs of hex digits");
      return bytes.valueOr(Bytes.empty());
    }
    const writer = new Writer();
    this.open("[", "expected a hex string or an array of bytes");
    while (this.nextItem()) writer.int<u8>(this.int<u8>());
    return writer.finish();
  }

  /** Refuses the value just read if its `length` is not from `least` to `most`. */
  checkLength(length: u32, least: u32, most: u32): void {
    if (length >= least && length <= most) return;
    const expected = (least == most ? "" : "at most ") + u128.from(most).toString();
    this.fail("expected a length of " + expected + ", got " + u128.from(length).toString());
  }

  /** The index in `names` of the string that comes next. */
  oneOf(names: string[]): i32 {
    const index = names.indexOf(this.string());
    if (index < 0) this.fail("expected " + listOf(names));
    return index;
  }

  private unsigned(largest: u128): u128 {
    const value = u128.parse(this.sees("-") ? "" : this.digits());
    if (value.isSome && value.value <= largest) return value.value;
    this.fail("expected a whole number from 0 to " + largest.toString());
    return u128.zero();
  }

  private open(bracket: string, otherwise: string): void {
    if (!this.take(bracket)) this.fail(otherwise);
    if (this.level.depth >= MAX_DEPTH) this.fail("values are nested more than 128 deep");
    this.level = new Level(this.level, this.level.depth + 1);
  }

  /** Reads the comma before a member, or else closes the level. */
  private nextMember(closer: string): bool {
    if (this.failed) return false;
    const level = this.level;
    level.inMember = false;
    if (this.take(closer)) {
      this.level = level.parent!;
      return false;
    }
    if (level.count++ > 0 && !this.take(",")) this.fail('expected "," or "' + closer + '"');
    return !this.failed;
  }
}

function listOf(names: string[]): string {
  let list = names.length == 0 ? "none" : "one of";
  for (let i = 0; i < names.length; i++) list += (i == 0 ? ' "' : ', "') + names[i] + '"';
  return list;
}
