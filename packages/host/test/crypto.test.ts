import { verify as verifyWithOpenSsl } from "node:crypto";
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import {
  bytesToNumberBE,
  bytesToNumberLE,
  numberToBytesBE,
  numberToBytesLE,
} from "@noble/curves/utils.js";
import { blake2b } from "@noble/hashes/blake2.js";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import * as sr25519 from "@scure/sr25519";
import { describe, expect, test } from "vitest";
import { concat, fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { Keystore, SignatureCache, State, type SignatureScheme } from "../src/index.js";
import { encodeBytes, encodeOption } from "../src/scale.js";
import { callHost, FALSE, TRUE } from "./kit.js";

const SEED = new Uint8Array(32).fill(5);
const MESSAGE = toUtf8("a message");
const GROUP_ORDER = ed25519.Point.Fn.ORDER;
const blake256 = (data: Uint8Array): Uint8Array => blake2b(data, { dkLen: 32 });

const verify = (
  scheme: string,
  signature: Uint8Array,
  key: Uint8Array,
  message = MESSAGE,
): string => callHost([[`crypto_${scheme}_verify`, signature, message, key]]);

describe("hashes", () => {
  const hash = (name: string, data: Uint8Array | string, returns: number): string =>
    callHost([[`hashing_${name}`, data]], State.empty, { returns });

  test.for([0, 1, 127, 128, 129, 100_000])("of %i bytes match a second library", (length) => {
    const data = Uint8Array.from({ length }, (_, index) => index * 7);
    expect(hash("blake2_128", data, 16)).toBe(toHex(blake2b(data, { dkLen: 16 })));
    expect(hash("blake2_256", data, 32)).toBe(toHex(blake256(data)));
    expect(hash("keccak_256", data, 32)).toBe(toHex(keccak_256(data)));
    expect(hash("sha2_256", data, 32)).toBe(toHex(sha256(data)));
  });

  test("by twox give the well-known prefixes", () => {
    expect(hash("twox_64", new Uint8Array(4), 8)).toBe("b4def25cfda6ef3a");
    expect(hash("twox_128", "System", 16)).toBe("26aa394eea5630e07c48ae0c9558cef7");
    expect(hash("twox_256", "", 32)).toBe(
      "99e9d85137db46ef4bbea33613baafd56f963c64b1f3685a4eb4abd67ff6203a",
    );
  });
});

describe("sr25519", () => {
  const secret = sr25519.secretFromSeed(SEED);
  const key = sr25519.getPublicKey(secret);
  const signature = sr25519.sign(secret, MESSAGE, SEED);

  test("accepts another library's signature, for that message and key only", () => {
    expect(verify("sr25519", signature, key)).toBe(TRUE);
    expect(verify("sr25519", signature, key, toUtf8("another"))).toBe(FALSE);
    expect(verify("sr25519", signature, new Uint8Array(32).fill(255))).toBe(FALSE);
  });

  test("refuses a signature without the marker bit, or with a scalar that is not reduced", () => {
    const s = bytesToNumberLE(signature.subarray(32));
    const withScalar = (scalar: bigint) =>
      concat([signature.subarray(0, 32), numberToBytesLE(scalar, 32)]);
    expect(verify("sr25519", withScalar(s - 2n ** 255n), key)).toBe(FALSE);
    expect(verify("sr25519", withScalar(s + GROUP_ORDER), key)).toBe(FALSE);
  });
});

describe("ed25519", () => {
  const key = ed25519.getPublicKey(SEED);
  const signature = ed25519.sign(MESSAGE, SEED);
  /** The eight points of small order, and their six encodings that are not canonical. */
  const SMALL = [
    `01${"00".repeat(31)}`,
    `ec${"ff".repeat(30)}7f`,
    `${"00".repeat(31)}80`,
    "00".repeat(32),
    "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a",
    "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac03fa",
    "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05",
    "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc85",
    `01${"00".repeat(30)}80`,
    `ec${"ff".repeat(31)}`,
    ...["ed", "ee"].flatMap((low) => [`${low}${"ff".repeat(30)}7f`, `${low}${"ff".repeat(31)}`]),
  ].map(fromHex);

  test("accepts a signature for that message only, and only with a reduced scalar", () => {
    const s = bytesToNumberLE(signature.subarray(32)) + GROUP_ORDER;
    expect(verify("ed25519", signature, key)).toBe(TRUE);
    expect(verify("ed25519", signature, key, toUtf8("another"))).toBe(FALSE);
    expect(verify("ed25519", concat([signature.slice(0, 32), numberToBytesLE(s, 32)]), key)).toBe(
      FALSE,
    );
    expect(verify("ed25519", signature, fromHex(`02${"00".repeat(31)}`))).toBe(FALSE);
  });

  test("accepts all 196 pairs of small-order points, as ZIP-215 demands", () => {
    const results = SMALL.flatMap((r) =>
      SMALL.map((a) => verify("ed25519", concat([r, new Uint8Array(32)]), a)),
    );
    expect(results).toEqual(Array.from({ length: 196 }, () => TRUE));
  });

  test("hashes a point that is not canonical as it was sent", () => {
    const { scalar } = ed25519.utils.getExtendedPublicKey(SEED);
    for (const r of SMALL) {
      const challenge = bytesToNumberLE(sha512(concat([r, key, MESSAGE])));
      const s = numberToBytesLE((challenge * scalar) % GROUP_ORDER, 32);
      expect(verify("ed25519", concat([r, s]), key), toHex(r)).toBe(TRUE);
    }
  });
});

describe("ecdsa", () => {
  const keystore = new Keystore(() => SEED);
  const key = keystore.generate("ecdsa", "test");
  const signature = keystore.sign("ecdsa", "test", key, MESSAGE) ?? new Uint8Array();
  const v = signature[64] ?? 0;
  const order = secp256k1.Point.Fn.ORDER;
  const recover = (given: Uint8Array, form = "_compressed"): string =>
    callHost([[`crypto_secp256k1_ecdsa_recover${form}`, given, blake256(MESSAGE)]]);
  const withS = (s: bigint, id: number): Uint8Array =>
    concat([signature.subarray(0, 32), numberToBytesBE(s, 32), Uint8Array.of(id)]);

  test("recovers the key in both forms, from a high s and from Ethereum's ids too", () => {
    const high = withS(order - bytesToNumberBE(signature.subarray(32, 64)), v ^ 1);
    for (const given of [signature, signature.with(64, v + 27), high]) {
      expect(recover(given)).toBe(`00${toHex(key)}`);
    }
    expect(recover(signature, "")).toBe(`00${toHex(secp256k1.getPublicKey(SEED, false).slice(1))}`);
  });

  test("says why it cannot recover a key", () => {
    expect(recover(withS(order, v))).toBe("0100");
    expect([4, 26, 31].map((id) => recover(signature.with(64, id)))).toEqual([
      "0101",
      "0101",
      "0101",
    ]);
    expect([withS(0n, v), signature.with(64, 2)].map((bad) => recover(bad))).toEqual([
      "0102",
      "0102",
    ]);
  });

  test("verifies a signature, but not with Ethereum's ids", () => {
    expect(verify("ecdsa", signature, key)).toBe(TRUE);
    expect(verify("ecdsa", signature, key, toUtf8("another"))).toBe(FALSE);
    expect(verify("ecdsa", signature.with(64, v + 27), key)).toBe(FALSE);
  });
});

describe("the keystore", () => {
  const ALICE = {
    sr25519: "d43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d",
    ed25519: "88dc3417d5058ec4b4503e0c12ea1a0a89be200fe98922423d4334014fa6b0ee",
    ecdsa: "020a1091341fe5664bfa1782d5e04779689068c916b04cb365ec3153755684d9a1",
  };

  test.for(Object.entries(ALICE))("lets a runtime make, list and use a %s key", ([scheme, hex]) => {
    const options = { keystore: new Keystore(), returns: hex.length / 2 };
    const call = (name: string, ...args: (Uint8Array | string)[]): string =>
      callHost([[`crypto_${scheme}_${name}`, ...args]], State.empty, options);
    expect(call("generate", "aura", encodeOption(encodeBytes(toUtf8("//Alice"))))).toBe(hex);
    expect([call("public_keys", "aura"), call("public_keys", "gran")]).toEqual([`04${hex}`, "00"]);
    expect(call("sign", "gran", fromHex(hex), MESSAGE)).toBe("00");
    const signature = fromHex(call("sign", "aura", fromHex(hex), MESSAGE)).subarray(1);
    expect(verify(scheme, signature, fromHex(hex))).toBe(TRUE);
  });

  test("follows hex seeds, and hard, soft, numeric and long steps", () => {
    const padded = (bytes: Uint8Array): Uint8Array =>
      concat([bytes, new Uint8Array(32 - bytes.length)]);
    const long = "x".repeat(32);
    const hard = sr25519.HDKD.secretHard(sr25519.secretFromSeed(SEED), padded(Uint8Array.of(2, 1)));
    const soft = sr25519.HDKD.secretSoft(hard, blake256(encodeBytes(toUtf8(long))), SEED);
    const key = new Keystore().generate("sr25519", "test", `0x${toHex(SEED)}//258/${long}`);
    expect(key).toEqual(sr25519.getPublicKey(soft));
  });

  test("gives another key for another password", () => {
    expect(toHex(new Keystore().generate("sr25519", "test", "//Alice///word"))).not.toBe(
      ALICE.sr25519,
    );
  });

  test.for([
    ["sr25519", "not a phrase", "neither a BIP-39 phrase"],
    ["sr25519", "//Alice/", "not of the form"],
    ["ed25519", "//Alice/soft", "only sr25519"],
    ["ecdsa", undefined, "no source of random seeds"],
  ] as [SignatureScheme, string | undefined, string][])(
    "refuses the %s secret %s",
    ([scheme, uri, why]) => {
      expect(() => new Keystore().generate(scheme, "test", uri)).toThrow(why);
    },
  );
});

describe("the signature cache", () => {
  test("gives each check its own answer", () => {
    const options = { signatureCache: new SignatureCache() };
    const [key, signature] = [ed25519.getPublicKey(SEED), ed25519.sign(MESSAGE, SEED)];
    const check = (scheme: string, message: Uint8Array): string =>
      callHost([[`crypto_${scheme}_verify`, signature, message, key]], State.empty, options);
    for (let round = 0; round < 2; round++) {
      expect(check("ed25519", MESSAGE)).toBe(TRUE);
      expect([check("ed25519", SEED), check("sr25519", MESSAGE)]).toEqual([FALSE, FALSE]);
    }
  });

  test("keeps the latest results and forgets old ones", () => {
    const cache = new SignatureCache(2);
    const computed: number[] = [];
    for (const input of [1, 2, 1, 3, 2, 4, 5, 4, 1]) {
      cache.remember("check", [Uint8Array.of(input)], () => Uint8Array.of(computed.push(input)));
    }
    expect(computed).toEqual([1, 2, 3, 4, 5, 1]);
  });
});

test("a hash that the keystore signs with ECDSA passes OpenSSL's check, and recovers to the key", () => {
  const keystore = new Keystore();
  const key = keystore.generate("ecdsa", "test", "//Alice");
  const sign = (keyType: string): string =>
    callHost([["crypto_ecdsa_sign_prehashed", keyType, key, sha256(MESSAGE)]], State.empty, {
      keystore,
    });
  const signature = fromHex(sign("test").slice(2));
  const der = Buffer.from(`3036301006072a8648ce3d020106052b8104000a032200${toHex(key)}`, "hex");
  const checker = { key: der, format: "der", type: "spki", dsaEncoding: "ieee-p1363" } as const;

  expect(verifyWithOpenSsl("sha256", MESSAGE, checker, signature.subarray(0, 64))).toBe(true);
  expect(callHost([["crypto_ecdsa_verify_prehashed", signature, sha256(MESSAGE), key]])).toBe(TRUE);
  expect(sign("none")).toBe("00");
});

test("versions 1 and 2 of a check do not share what they cache", () => {
  // From the tests of sp-core: a signature that schnorrkel made before its audit.
  const signature = fromHex(
    "28a854d54903e056f89581c691c1f7d2ff39f8f896c9e9c22475e60902cc2b3547199e0e91fa32902028f2ca2355e8cdd16cfe19ba5e8b658c94aa80f3b81a00",
  );
  const key = sr25519.getPublicKey(sr25519.secretFromSeed(new Uint8Array(32)));
  const signatureCache = new SignatureCache();
  const check = (version: number): string =>
    callHost([[`crypto_sr25519_verify@${version}`, signature, "SUBSTRATE", key]], State.empty, {
      signatureCache,
    });
  expect([1, 2, 1].map(check)).toEqual([TRUE, FALSE, TRUE]);
});
