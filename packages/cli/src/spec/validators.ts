// Validators' public keys, as a patch. A key that is refused is never repeated: it may be a secret.
import { ed25519, ristretto255 } from "@noble/curves/ed25519.js";
import { fromHex } from "@subsembly/chain/internal";
import type { JsonObject } from "@subsembly/host/internal";
import { CommandError } from "../errors.js";
import { publicKeyOf, toAddress } from "./spellings.js";

/** Whether the bytes are a point that a secret key can give. Most seeds and swapped keys are not. */
const CURVES = {
  sr25519: (key: Uint8Array): boolean => !ristretto255.Point.fromBytes(key).is0(),
  ed25519: (key: Uint8Array): boolean => {
    const point = ed25519.Point.fromBytes(key);
    return point.isTorsionFree() && !point.isSmallOrder();
  },
};

/** @param validators Each is `AURA,GRANDPA`, or the two in one as `author_rotateKeys` gives them. */
export function validatorPatch(validators: readonly string[]): JsonObject {
  const pairs = validators.map((text, at) => readPair(text.trim(), `--validator number ${at + 1}`));
  const keys = pairs.flat();
  const repeated = keys.findIndex((key, at) => keys.indexOf(key) !== at);
  if (repeated >= 0) {
    throw new CommandError(
      `--validator number ${(repeated >> 1) + 1} repeats a key. Each is used once.`,
    );
  }
  return {
    aura: { authorities: pairs.map(([aura]) => aura) },
    grandpa: { authorities: pairs.map(([, grandpa]) => [grandpa, 1]) },
  };
}

function readPair(text: string, subject: string): [aura: string, grandpa: string] {
  const isJoined = /^0x[\da-f]{128}$/i.test(text);
  const [aura, grandpa, more] = isJoined
    ? [text.slice(0, 66), `0x${text.slice(66)}`]
    : text.split(",");
  if (aura === undefined || grandpa === undefined || more !== undefined) {
    throw new CommandError(
      `${subject}: expected two public keys as AURA,GRANDPA, or the result of author_rotateKeys. Never give a secret.`,
    );
  }
  return [
    readKey(aura.trim(), "sr25519", `${subject}: the Aura key`),
    readKey(grandpa.trim(), "ed25519", `${subject}: the GRANDPA key`),
  ];
}

function readKey(text: string, curve: keyof typeof CURVES, subject: string): string {
  const key = /^0x[\da-f]{64}$/i.test(text) ? fromHex(text) : publicKeyOf(text);
  if (!key) {
    throw new CommandError(
      `${subject} is neither an SS58 address nor 32 bytes in hex. Never give a secret.`,
    );
  }
  if (!isOn(curve, key)) {
    throw new CommandError(
      `${subject} is not an ${curve} public key. Are the keys swapped, or is it a secret seed?`,
    );
  }
  return toAddress(key);
}

function isOn(curve: keyof typeof CURVES, key: Uint8Array): boolean {
  try {
    return CURVES[curve](key);
  } catch {
    return false;
  }
}
