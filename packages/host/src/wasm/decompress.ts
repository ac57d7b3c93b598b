import { Decompress } from "fzstd";
import { concat, equal, fromHex } from "../bytes.js";
import { InvalidRuntimeError, messageOf } from "../errors.js";
import { Reader } from "../scale.js";

const COMPRESSED_PREFIX = fromHex("52bc537646db8e05");
const SIZE_LIMIT = 50 * 1024 * 1024;
/** libzstd's default, which nodes use. */
const WINDOW_LIMIT = 128 * 1024 * 1024;
const FRAME_MAGIC = 0xfd2fb528;

/** The Wasm inside a runtime blob, which may or may not be compressed. */
export function decompress(code: Uint8Array): Uint8Array {
  if (!equal(code.subarray(0, COMPRESSED_PREFIX.length), COMPRESSED_PREFIX)) return code;
  const frames = code.subarray(COMPRESSED_PREFIX.length);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    checkWindows(new Reader(frames));
    new Decompress((chunk) => {
      size += chunk.length;
      if (size > SIZE_LIMIT) throw new Error("it unpacks to more than the limit of 50 MiB");
      chunks.push(chunk);
    }).push(frames, true);
  } catch (cause) {
    const message = `The compressed runtime cannot be unpacked: ${messageOf(cause)}.`;
    throw new InvalidRuntimeError(message, { cause });
  }
  return concat(chunks);
}

/** The library allocates whatever window a frame asks for, so each frame is looked at first. */
function checkWindows(reader: Reader): void {
  const unsigned = (length: number): number =>
    reader.take(length).reduceRight((value, byte) => value * 256 + byte, 0);
  while (reader.remaining > 0) {
    const magic = reader.u32();
    if (magic >>> 4 === 0x184d2a5) {
      reader.take(reader.u32());
      continue;
    }
    if (magic !== FRAME_MAGIC)
      throw new Error(`no zstd frame starts at offset ${reader.offset - 4}`);
    const flags = reader.u8();
    const descriptor = flags & 0x20 ? undefined : reader.u8();
    reader.take((1 << (flags & 3)) >>> 1);
    const contentSize = unsigned(flags >>> 6 ? 1 << (flags >>> 6) : flags & 0x20 ? 1 : 0);
    if (contentSize > SIZE_LIMIT) throw new Error("it unpacks to more than the limit of 50 MiB");
    if (descriptor && 2 ** (10 + (descriptor >>> 3)) * (1 + (descriptor & 7) / 8) > WINDOW_LIMIT) {
      throw new Error("it asks for a window above the limit of 128 MiB");
    }
    for (let last = false; !last;) {
      const header = unsigned(3);
      const isRun = ((header >>> 1) & 3) === 1;
      reader.take(isRun ? 1 : header >>> 3);
      last = (header & 1) === 1;
    }
    if (flags & 4) reader.take(4);
  }
}
