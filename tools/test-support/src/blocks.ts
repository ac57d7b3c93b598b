import { blake2_256 } from "./hashes.js";
import { compact, join, prefixed, readCompact, u64, utf8, vector, type Bytes } from "./scale.js";

export const SLOT_DURATION = 6000n;

export const DIGEST = { other: 0, consensus: 4, seal: 5, preRuntime: 6, environmentUpdated: 8 };

export function digestItem(kind: number, engine: string, data: Bytes): Bytes {
  return join(kind, utf8(engine), prefixed(data));
}

export function slotDigest(slot: bigint): Bytes {
  return digestItem(DIGEST.preRuntime, "aura", u64(slot));
}

/** The header that an author starts from, with no roots yet. */
export function openingHeader(parentHash: Bytes, number: number, digest: readonly Bytes[]): Bytes {
  return join(parentHash, compact(number), new Uint8Array(64), vector(digest));
}

export function readHeader(header: Bytes): { hash: Bytes; number: number; stateRoot: Bytes } {
  const [number, end] = readCompact(header, 32);
  return {
    hash: blake2_256(header),
    number: Number(number),
    stateRoot: header.subarray(end, end + 32),
  };
}

export function encodeBlock(header: Bytes, extrinsics: readonly Bytes[]): Bytes {
  return join(header, vector(extrinsics));
}

export function inherentData(entries: readonly (readonly [id: string, data: Bytes])[]): Bytes {
  return vector(entries.map(([id, data]) => join(utf8(id), prefixed(data))));
}

export function clockData(now: bigint): Bytes {
  return inherentData([
    ["auraslot", u64(now / SLOT_DURATION)],
    ["timstap0", u64(now)],
  ]);
}
