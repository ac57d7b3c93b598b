// Puts the metadata together. Its versions have most bytes in common, so the builder gives one
// template for all: a row of parts, each behind a byte with a bit for every version that has it.
import { Bytes, Option, Reader, Writer } from "@subsembly/core-support";
import { metadataTemplate, metadataValues } from "@subsembly/core-support/internal";

/** "meta", read as a little-endian number. */
const MAGIC: u32 = 0x6174656d;
/** The lowest bit of a part's first byte stands for this version. */
const OLDEST_VERSION: u32 = 14;
/** A part with no bits has no bytes either. The next constant or storage default goes there. */
const GAP: u8 = 0;

export function offeredVersions(): u32[] {
  return [14, 15, 16];
}

/** The metadata with its magic number, if the runtime has that version. */
export function encodedMetadata(version: u32): Option<Bytes> {
  if (!offeredVersions().includes(version)) return Option.none<Bytes>();
  const wanted: u32 = 1 << (version - OLDEST_VERSION);
  const template = new Reader(metadataTemplate());
  const values = metadataValues();
  const writer = new Writer();
  writer.int<u32>(MAGIC);
  writer.int<u8>(<u8>version);
  for (let gaps = 0; template.remaining > 0;) {
    const versions = template.int<u8>();
    if (versions == GAP) {
      writer.bytes(values[gaps++]);
      continue;
    }
    const part = template.bytes();
    if (((<u32>versions) & wanted) != 0) writer.raw(part);
  }
  return Option.some(writer.finish());
}
