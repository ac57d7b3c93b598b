import type { SignatureScheme } from "../crypto/key-pairs.js";
import type { Keystore } from "../crypto/keystore.js";
import {
  recoverEcdsa,
  verifyEcdsa,
  verifyEd25519,
  verifySr25519,
  type Verifier,
} from "../crypto/signatures.js";
import { encodeCompact, encodeOption } from "../scale.js";
import type { CallContext, HostFunction, HostFunctions, Span } from "./call-context.js";

const KEY_LENGTH = { sr25519: 32, ed25519: 32, ecdsa: 33 };
const SIGNATURE_LENGTH = { sr25519: 64, ed25519: 64, ecdsa: 65 };

function cached(
  { options }: CallContext,
  check: string,
  inputs: readonly Uint8Array[],
  run: () => Uint8Array,
): Uint8Array {
  return options.signatureCache ? options.signatureCache.remember(check, inputs, run) : run();
}

function verifying(scheme: SignatureScheme, verify: Verifier): HostFunction {
  return {
    signature: "(i32, i64, i32) -> i32",
    run(context, signaturePointer: number, messageSpan: Span, keyPointer: number) {
      const signature = context.array(signaturePointer, SIGNATURE_LENGTH[scheme]);
      const key = context.array(keyPointer, KEY_LENGTH[scheme]);
      const message = context.view(messageSpan);
      const run = (): Uint8Array => Uint8Array.of(verify(signature, message, key) ? 1 : 0);
      return cached(context, scheme, [signature, key, message], run)[0];
    },
  };
}

function recovering(compressed: boolean): HostFunction {
  return {
    signature: "(i32, i32) -> i64",
    run(context, signaturePointer: number, hashPointer: number) {
      const signature = context.array(signaturePointer, SIGNATURE_LENGTH.ecdsa);
      const hash = context.array(hashPointer, 32);
      const run = (): Uint8Array => {
        const key = recoverEcdsa(signature, hash, compressed);
        return typeof key === "number" ? Uint8Array.of(1, key) : Uint8Array.of(0, ...key);
      };
      return context.returnSpan(cached(context, `recover ${compressed}`, [signature, hash], run));
    },
  };
}

function keystoreOf({ options }: CallContext): Keystore {
  if (!options.keystore) throw new Error("this call was given no keystore");
  return options.keystore;
}

function keyTypeAt(context: CallContext, pointer: number): string {
  return String.fromCharCode(...context.array(pointer, 4));
}

function keystoreFunctions(scheme: SignatureScheme): HostFunctions {
  return {
    [`ext_crypto_${scheme}_generate_version_1`]: {
      signature: "(i32, i64) -> i32",
      run(context, keyType: number, seed: Span) {
        const uri = context.reader(seed).option((reader) => reader.string());
        const key = keystoreOf(context).generate(scheme, keyTypeAt(context, keyType), uri);
        return context.returnArray(key);
      },
    },
    [`ext_crypto_${scheme}_public_keys_version_1`]: {
      signature: "(i32) -> i64",
      run(context, keyType: number) {
        const keys = keystoreOf(context).publicKeys(scheme, keyTypeAt(context, keyType));
        return context.returnSpan(encodeCompact(keys.length), ...keys);
      },
    },
    [`ext_crypto_${scheme}_sign_version_1`]: {
      signature: "(i32, i32, i64) -> i64",
      run(context, keyType: number, key: number, message: Span) {
        const signature = keystoreOf(context).sign(
          scheme,
          keyTypeAt(context, keyType),
          context.array(key, KEY_LENGTH[scheme]),
          context.view(message),
        );
        return context.returnSpan(encodeOption(signature));
      },
    },
  };
}

export const cryptoFunctions: HostFunctions = {
  ext_crypto_sr25519_verify_version_2: verifying("sr25519", verifySr25519),
  ext_crypto_ed25519_verify_version_1: verifying("ed25519", verifyEd25519),
  ext_crypto_ecdsa_verify_version_2: verifying("ecdsa", verifyEcdsa),
  ext_crypto_secp256k1_ecdsa_recover_version_2: recovering(false),
  ext_crypto_secp256k1_ecdsa_recover_compressed_version_2: recovering(true),
  ...keystoreFunctions("sr25519"),
  ...keystoreFunctions("ed25519"),
  ...keystoreFunctions("ecdsa"),
};
