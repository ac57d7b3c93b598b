import { blake2b } from "@noble/hashes/blake2.js";
import { base58Encode, encodeAddress } from "@polkadot/util-crypto";
import fc from "fast-check";
import { u16 } from "scale-ts";
import { describe, expect, it } from "vitest";
import { callHosted } from "./support/hosted.js";

const decode = (address: string) => callHosted("ss58Decode", [address]).text;

const key = fc.oneof(
  fc.uint8Array({ minLength: 32, maxLength: 32 }),
  fc.nat(32).map((zeros) => new Uint8Array(32).fill(0xff, zeros)),
);
const prefix = fc
  .oneof(fc.nat(16383), fc.nat(70), fc.constantFrom(0, 63, 64, 255, 256, 16383))
  .filter((value) => value !== 46 && value !== 47);

/** Any payload with a true checksum, as polkadot.js would refuse to write it. */
function addressOf(start: number[], keyLength: number) {
  const payload = Buffer.concat([Buffer.from(start), Buffer.alloc(keyLength, 9)]);
  const digest = blake2b(Buffer.concat([Buffer.from("SS58PRE"), payload]));
  return base58Encode(Buffer.concat([payload, digest.subarray(0, 2)]));
}

describe("SS58 addresses", () => {
  it("are written and read as polkadot.js does, for any key and network", () => {
    fc.assert(
      fc.property(key, prefix, (key, prefix) => {
        const address = encodeAddress(key, prefix);
        expect(callHosted("ss58Encode", [key, u16.enc(prefix)]).text).toBe(address);
        expect(decode(address)).toBe(`0x${Buffer.from(key).toString("hex")}`);
      }),
    );
  });

  it("are refused with one character wrong, missing or added", () => {
    const character = fc.constantFrom("", ..."123Azk0OIl é");
    fc.assert(
      fc.property(key, prefix, fc.nat(46), fc.nat(1), character, (key, prefix, at, cut, added) => {
        const address = encodeAddress(key, prefix);
        const damaged = address.slice(0, at) + added + address.slice(at + cut);
        fc.pre(damaged !== address);
        expect(decode(damaged)).toContain("SS58 address");
      }),
    );
  });

  it.each([
    ["prefix 46", addressOf([46], 32), "reserved network prefix"],
    ["prefix 47", addressOf([47], 32), "reserved network prefix"],
    ["prefix 46 in two bytes", addressOf([0x4b, 0x80], 32), "reserved network prefix"],
    ["a first byte of 128", addressOf([128, 0], 32), "does not start with a network prefix"],
    ["a key of 31 bytes", addressOf([42], 31), "does not hold a key of 32 bytes"],
    ["a key of 33 bytes", addressOf([42], 33), "does not hold a key of 32 bytes"],
    ["a million characters", "5".repeat(1_000_000), "too long"],
  ])("are refused with %s", (_name, address, cause) => {
    expect(decode(address)).toContain(cause);
  });

  it("are decoded 100,000 times in one call within 160 heap pages", () => {
    expect(callHosted("ss58DecodeMany", [addressOf([42], 32)], { heapPages: 160 }).text).toBe(
      "100000",
    );
  });
});
