import xxhash from "xxhash-wasm";

/** Substrate's twox128: two 64-bit xxHashes, with the seeds 0 and 1, little-endian. */
export async function loadTwox128(): Promise<(name: string) => Uint8Array> {
  const hasher = await xxhash();
  return (name) => {
    const hash = Buffer.alloc(16);
    hash.writeBigUInt64LE(hasher.h64(name, 0n), 0);
    hash.writeBigUInt64LE(hasher.h64(name, 1n), 8);
    return hash;
  };
}
