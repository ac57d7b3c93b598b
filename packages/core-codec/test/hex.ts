import { Bytes } from "../index";

export function hex(text: string): Bytes {
  return Bytes.fromHex(text).value;
}
