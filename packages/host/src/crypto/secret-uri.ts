// Substrate's secret URIs: a phrase or a hex seed, then `//hard` and `/soft` steps, then
// `///password`. Errors never repeat the text, which is a secret.
import { bip39ToMiniSecret, bip39Validate } from "@polkadot/wasm-crypto";
import { fromHex, toUtf8 } from "../bytes.js";
import { encodeBytes } from "../scale.js";
import { blake2_256 } from "./hashes.js";

/** What a URI with no phrase, such as `//Alice`, derives from. */
const DEVELOPMENT_PHRASE = "bottom drive obey lake curtain smoke basket hold race lonely fit walk";

/** Stretching a phrase takes 15 ms, and every development account starts from this one. */
let developmentSeed: Uint8Array | undefined;

export interface Junction {
  readonly hard: boolean;
  readonly chainCode: Uint8Array;
}

export interface Secret {
  readonly seed: Uint8Array;
  readonly path: readonly Junction[];
}

export function parseSecretUri(uri: string): Secret {
  const match = /^([\w ]*)((?:\/\/?[^/]+)*)(?:\/\/\/(.*))?$/.exec(uri);
  if (!match) throw new Error("the secret URI is not of the form phrase//hard/soft///password");
  const [, phrase = "", path = "", password = ""] = match;
  return {
    seed: seedOf(phrase || DEVELOPMENT_PHRASE, password),
    path: [...path.matchAll(/\/(\/?)([^/]+)/g)].map(([, slash, name = ""]) => ({
      hard: slash === "/",
      chainCode: chainCodeOf(name),
    })),
  };
}

function seedOf(phrase: string, password: string): Uint8Array {
  if (/^0x[0-9a-fA-F]{64}$/.test(phrase)) return fromHex(phrase.slice(2));
  if (phrase === DEVELOPMENT_PHRASE && password === "")
    return (developmentSeed ??= bip39ToMiniSecret(phrase, password)).slice();
  if (bip39Validate(phrase)) return bip39ToMiniSecret(phrase, password);
  throw new Error("the secret URI starts with neither a BIP-39 phrase nor 32 bytes of hex");
}

function chainCodeOf(name: string): Uint8Array {
  const code = new Uint8Array(32);
  if (/^\+?\d+$/.test(name) && BigInt(name) < 2n ** 64n) {
    new DataView(code.buffer).setBigUint64(0, BigInt(name), true);
    return code;
  }
  const encoded = encodeBytes(toUtf8(name));
  code.set(encoded.length > 32 ? blake2_256(encoded) : encoded);
  return code;
}
