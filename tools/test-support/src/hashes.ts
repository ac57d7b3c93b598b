import { createBLAKE2b } from "hash-wasm";
import createXxhash from "xxhash-wasm";
import { join, u64, type Bytes } from "./scale.js";

const [blake128, blake256, xxhash] = await Promise.all([
  createBLAKE2b(128),
  createBLAKE2b(256),
  createXxhash(),
]);

export const blake2_128 = (data: Bytes): Bytes => blake128.init().update(data).digest("binary");
export const blake2_256 = (data: Bytes): Bytes => blake256.init().update(data).digest("binary");
export const twox_64 = (data: Bytes): Bytes => u64(xxhash.h64Raw(data, 0n));
export const twox_128 = (data: Bytes): Bytes => join(twox_64(data), u64(xxhash.h64Raw(data, 1n)));
