// JSON's tokens, read straight from UTF-8. Like the SCALE Reader, it keeps the first fault and
// then acts as if the input had ended.
import { Bytes, hexValue } from "../bytes";
import { u128 } from "../u128";
import { Writer } from "../writer";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const END = -1;
const ESCAPE_LETTERS = '"\\/bfnrt';
const ESCAPE_VALUES = '"\\/\b\f\n\r\t';

export abstract class JsonScanner {
  private cursor: u32 = 0;
  private tokenStart: u32 = 0;
  /** The first fault, with its path, line and column, or the empty string. */
  error: string = "";

  constructor(private readonly input: Bytes) {}

  /** The path of the value being read. */
  protected abstract path(): string;

  get failed(): bool {
    return this.error.length != 0;
  }

  /** Refuses the input, at the latest token. Only the first cause is kept. */
  fail(cause: string): void {
    if (this.failed) return;
    let line: u32 = 1;
    let column: u32 = 1;
    for (let i: u32 = 0; i < this.tokenStart; i++) {
      const byte = this.input.at(i);
      if (byte == 0x0a) line++;
      if (byte == 0x0a) column = 1;
      else if ((byte & 0xc0) != 0x80) column++;
    }
    const path = this.path();
    const place = "line " + u128.from(line).toString() + ", column " + u128.from(column).toString();
    this.error = (path.length == 0 ? "" : path + ": ") + cause + " (" + place + ")";
    this.cursor = this.input.length;
  }

  /** Refuses the input unless only white space is left. */
  finish(): void {
    if (this.nextToken() != END) this.fail("expected the end of the JSON");
  }

  /** Whether the next token starts with the ASCII character `first`. */
  sees(first: string): bool {
    return this.nextToken() == first.charCodeAt(0);
  }

  /** Reads the ASCII `token` if it comes next. */
  take(token: string): bool {
    this.nextToken();
    for (let i = 0; i < token.length; i++) {
      if (this.peek(i) != token.charCodeAt(i)) return false;
    }
    this.cursor += token.length;
    return true;
  }

  string(): string {
    if (!this.take('"')) {
      this.fail("expected a string");
      return "";
    }
    const utf8 = new Writer(64);
    while (!this.failed) {
      const byte = this.next();
      if (byte == QUOTE) break;
      if (byte == END) this.fail("a string is not closed");
      else if (byte < 0x20) this.fail("a string holds a control character that is not escaped");
      else if (byte == BACKSLASH) utf8.raw(Bytes.fromText(this.escape()));
      else utf8.int<u8>(<u8>byte);
    }
    const text = utf8.finish().toText();
    if (text.isNone) this.fail("a string is not valid UTF-8");
    return this.failed ? "" : text.value;
  }

  /** The digits of a whole number at the cursor, or the empty string for anything else. */
  protected digits(): string {
    const start = this.cursor;
    while (this.peek(0) >= 0x30 && this.peek(0) <= 0x39) this.cursor++;
    const digits = this.input.slice(start, this.cursor);
    const fractional = this.peek(0) == 0x2e || (this.peek(0) | 0x20) == 0x65;
    if (fractional || (digits.length > 1 && digits.at(0) == 0x30)) return "";
    return digits.toText().value;
  }

  private peek(ahead: u32): i32 {
    return this.cursor + ahead < this.input.length ? <i32>this.input.at(this.cursor + ahead) : END;
  }

  private next(): i32 {
    const byte = this.peek(0);
    if (byte != END) this.cursor++;
    return byte;
  }

  /** Skips white space, and returns the byte after it. */
  private nextToken(): i32 {
    let byte = this.peek(0);
    while (byte == 0x20 || byte == 0x0a || byte == 0x0d || byte == 0x09) {
      this.cursor++;
      byte = this.peek(0);
    }
    this.tokenStart = this.cursor;
    return byte;
  }

  /** What the escape after a backslash stands for. */
  private escape(): string {
    const letter = this.next();
    for (let i = 0; i < ESCAPE_LETTERS.length; i++) {
      if (letter == ESCAPE_LETTERS.charCodeAt(i)) return ESCAPE_VALUES.charAt(i);
    }
    const unit = letter == 0x75 ? this.codeUnit() : -1;
    if (unit >= 0 && (unit & 0xf800) != 0xd800) return String.fromCharCode(unit);
    if ((unit & 0xfc00) == 0xd800 && this.next() == BACKSLASH && this.next() == 0x75) {
      const second = this.codeUnit();
      if ((second & 0xfc00) == 0xdc00) return String.fromCharCode(unit, second);
    }
    this.fail("a string holds a bad escape");
    return "";
  }

  /** Four hex digits, or -1. */
  private codeUnit(): i32 {
    let unit = 0;
    for (let i = 0; i < 4; i++) {
      const digit = hexValue(this.next());
      if (digit < 0) return -1;
      unit = unit * 16 + digit;
    }
    return unit;
  }
}
