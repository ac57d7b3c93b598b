import xxhash from "xxhash-wasm";

/** Substrate's twox of `size` bytes: 64-bit xxHashes with the seeds 0, 1 and on, little-endian. */
export type Twox = (data: Uint8Array, size: 8 | 16 | 32) => Uint8Array;

export async function loadTwox(): Promise<Twox> {
  const hasher = await xxhash();
  return (data, size) => {
    const hash = Buffer.alloc(size);
    for (let at = 0; at < size; at += 8)
      hash.writeBigUInt64LE(hasher.h64Raw(data, BigInt(at / 8)), at);
    return hash;
  };
}
