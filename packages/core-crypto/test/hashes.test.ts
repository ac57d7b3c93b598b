import { blake2b } from "@noble/hashes/blake2.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { xxhashAsU8a } from "@polkadot/util-crypto";
import { describe, expect, it } from "vitest";
import { callHosted } from "./support/hosted.js";

describe("the hashes", () => {
  it.each([0, 1, 31, 32, 128, 129, 136, 20_000])(
    "of %i bytes match noble and polkadot.js",
    (length) => {
      const data = Uint8Array.from({ length }, (_, i) => 31 * i + 5);
      const expected = [
        blake2b(data, { dkLen: 16 }),
        blake2b(data, { dkLen: 32 }),
        ...([64, 128, 256] as const).map((bits) => xxhashAsU8a(data, bits)),
        keccak_256(data),
        sha256(data),
      ].map((digest) => `0x${Buffer.from(digest).toString("hex")}`);
      expect(callHosted("hashes", [data]).text.split(",")).toEqual(expected);
    },
  );
});
