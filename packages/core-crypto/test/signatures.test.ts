import { Keyring } from "@polkadot/keyring";
import { blake2AsU8a, cryptoWaitReady } from "@polkadot/util-crypto";
import { Keystore } from "@subsembly/host";
import { describe, expect, it } from "vitest";
import { callHosted } from "./support/hosted.js";

await cryptoWaitReady();
const message = Buffer.from("Pay Bob ten");
const pairOf = (type: "sr25519" | "ed25519" | "ecdsa", uri: string) =>
  new Keyring({ type }).addFromUri(uri);
const flipped = (bytes: Uint8Array, at: number) =>
  bytes.map((byte, i) => (i === at ? byte ^ 1 : byte));
const longer = (bytes: Uint8Array) => Uint8Array.of(...bytes, 0);

describe.each(["sr25519", "ed25519", "ecdsa"] as const)("%s", (scheme) => {
  const alice = pairOf(scheme, "//Alice");
  const bob = pairOf(scheme, "//Bob");
  const signature = alice.sign(message);
  const verify = (...given: Uint8Array[]) => callHosted(`${scheme}Verify`, given).text;

  it("accepts what polkadot.js signed", () => {
    expect(verify(signature, message, alice.publicKey)).toBe("true");
  });

  it("refuses another key, another message, and a change to any byte of the signature", () => {
    expect(verify(signature, message, bob.publicKey)).toBe("false");
    expect(verify(signature, longer(message), alice.publicKey)).toBe("false");
    for (const at of signature.keys()) {
      expect(verify(flipped(signature, at), message, alice.publicKey), `byte ${at}`).toBe("false");
    }
  });

  it("refuses a signature or a key of the wrong length", () => {
    for (const resize of [longer, (bytes: Uint8Array) => bytes.subarray(0, -1)]) {
      expect(verify(resize(signature), message, alice.publicKey)).toBe("false");
      expect(verify(signature, message, resize(alice.publicKey))).toBe("false");
    }
  });

  it("ties a MultiSignature to the account that polkadot.js derives", () => {
    const signedBy = ({ publicKey }: typeof alice) => {
      const account = scheme === "ecdsa" ? blake2AsU8a(publicKey) : publicKey;
      return callHosted(`${scheme}VerifyAccount`, [signature, message, account]).text;
    };
    expect(signedBy(alice)).toBe("true");
    expect(signedBy(bob)).toBe("false");
  });

  it("generates the key of a secret URI, and signs with that key and type alone", () => {
    const keystore = new Keystore();
    const generated = callHosted(`${scheme}Generate`, ["test", "//Alice"], { keystore }).bytes;
    expect(generated).toEqual(Buffer.from(alice.publicKey));
    const sign = (keyType: string, key: Uint8Array) =>
      callHosted(`${scheme}Sign`, [keyType, key, message], { keystore }).bytes;
    expect(alice.verify(message, sign("test", generated), generated)).toBe(true);
    expect(sign("else", generated)).toHaveLength(0);
    expect(sign("test", bob.publicKey)).toHaveLength(0);
    expect(sign("test", longer(generated))).toHaveLength(0);
  });

  it("leaves the seed to the keystore when given none", () => {
    const seed = new Uint8Array(32).fill(3);
    const keystore = new Keystore(() => seed);
    const expected = new Keyring({ type: scheme }).addFromSeed(seed).publicKey;
    expect(callHosted(`${scheme}Generate`, ["test"], { keystore }).bytes).toEqual(
      Buffer.from(expected),
    );
  });

  it("traps, and says why, on a key type that is not 4 bytes", () => {
    expect(() =>
      callHosted(`${scheme}Generate`, ["abc", "//Alice"], { keystore: new Keystore() }),
    ).toThrow("A key type takes exactly 4 bytes.");
  });
});

describe("ECDSA recovery", () => {
  const alice = pairOf("ecdsa", "//Alice");
  const signature = alice.sign(message);
  const hash = blake2AsU8a(message);
  const recover = (...given: Uint8Array[]) => callHosted("ecdsaRecover", given).bytes;
  const withRecoveryId = (id: number) => signature.with(64, id);

  it("gives the compressed key, with a recovery id counted from 0 or from 27", () => {
    expect(recover(signature, hash)).toEqual(Buffer.from(alice.publicKey));
    expect(recover(withRecoveryId(signature[64]! + 27), hash)).toEqual(
      Buffer.from(alice.publicKey),
    );
  });

  it("gives nothing for a malformed signature or a hash of the wrong length", () => {
    expect(recover(withRecoveryId(4), hash)).toHaveLength(0);
    expect(recover(new Uint8Array(65), hash)).toHaveLength(0);
    expect(recover(signature, longer(hash))).toHaveLength(0);
  });
});
