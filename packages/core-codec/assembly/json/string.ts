import { Bytes } from "../bytes";
import { Writer } from "../writer";

/** `text` as a JSON string, quotes included. */
export function jsonString(text: string): string {
  const utf8 = Bytes.fromText(text);
  const writer = new Writer();
  for (let i: u32 = 0; i < utf8.length; i++) {
    const byte = utf8.at(i);
    if (byte >= 0x20 && byte != 0x22 && byte != 0x5c) {
      writer.int<u8>(byte);
    } else {
      writer.raw(Bytes.fromText("\\u00"));
      writer.raw(Bytes.fromText(utf8.slice(i, i + 1).toHex()).slice(2, 4));
    }
  }
  return '"' + writer.finish().toText().value + '"';
}
