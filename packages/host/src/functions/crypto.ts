import type { SignatureScheme } from "../crypto/key-pairs.js";
import type { Keystore } from "../crypto/keystore.js";
import { recoverOldEcdsa, verifyOldEcdsa, verifyOldSr25519 } from "../crypto/old-signatures.js";
import {
  recoverEcdsa,
  verifyEcdsa,
  verifyEcdsaHash,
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

type Check = (context: CallContext, signature: number, message: Span, key: number) => number;

/** @param name Tells this check from every other in the cache. */
function checking(scheme: SignatureScheme, verify: Verifier, name: string = scheme): Check {
  return (context, signaturePointer, messageSpan, keyPointer) => {
    const signature = context.array(signaturePointer, SIGNATURE_LENGTH[scheme]);
    const key = context.array(keyPointer, KEY_LENGTH[scheme]);
    const message = context.view(messageSpan);
    const run = (): Uint8Array => Uint8Array.of(verify(signature, message, key) ? 1 : 0);
    return cached(context, name, [signature, key, message], run)[0] ?? 0;
  };
}

const checkSr25519 = checking("sr25519", verifySr25519);
const checkEd25519 = checking("ed25519", verifyEd25519);
const checkEcdsa = checking("ecdsa", verifyEcdsa);

function verifying(run: Check): HostFunction {
  return { signature: "(i32, i64, i32) -> i32", run };
}

/** Nodes no longer put off the checks of a batch. Each answers at once, in a batch or outside one. */
function batching(check: Check): HostFunction {
  return verifying((context, ...values) => {
    const isGood = check(context, ...values);
    context.batch &&= isGood === 1;
    return isGood;
  });
}

function recovering(recover: typeof recoverEcdsa, compressed: boolean): HostFunction {
  const name = `${recover === recoverEcdsa ? "" : "old "}recover ${compressed}`;
  return {
    signature: "(i32, i32) -> i64",
    run(context, signaturePointer: number, hashPointer: number) {
      const signature = context.array(signaturePointer, SIGNATURE_LENGTH.ecdsa);
      const hash = context.array(hashPointer, 32);
      const run = (): Uint8Array => {
        const key = recover(signature, hash, compressed);
        return typeof key === "number" ? Uint8Array.of(1, key) : Uint8Array.of(0, ...key);
      };
      return context.returnSpan(cached(context, name, [signature, hash], run));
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
  ext_crypto_sr25519_verify_version_1: verifying(
    checking("sr25519", verifyOldSr25519, "old sr25519"),
  ),
  ext_crypto_sr25519_verify_version_2: verifying(checkSr25519),
  ext_crypto_ed25519_verify_version_1: verifying(checkEd25519),
  ext_crypto_ecdsa_verify_version_1: verifying(checking("ecdsa", verifyOldEcdsa, "old ecdsa")),
  ext_crypto_ecdsa_verify_version_2: verifying(checkEcdsa),
  ext_crypto_secp256k1_ecdsa_recover_version_1: recovering(recoverOldEcdsa, false),
  ext_crypto_secp256k1_ecdsa_recover_version_2: recovering(recoverEcdsa, false),
  ext_crypto_secp256k1_ecdsa_recover_compressed_version_1: recovering(recoverOldEcdsa, true),
  ext_crypto_secp256k1_ecdsa_recover_compressed_version_2: recovering(recoverEcdsa, true),
  ext_crypto_ecdsa_verify_prehashed_version_1: {
    signature: "(i32, i32, i32) -> i32",
    run(context, signaturePointer: number, hash: number, keyPointer: number) {
      const signature = context.array(signaturePointer, SIGNATURE_LENGTH.ecdsa);
      const key = context.array(keyPointer, KEY_LENGTH.ecdsa);
      return verifyEcdsaHash(signature, context.array(hash, 32), key) ? 1 : 0;
    },
  },
  ext_crypto_ecdsa_sign_prehashed_version_1: {
    signature: "(i32, i32, i32) -> i64",
    run(context, keyType: number, key: number, hash: number) {
      const signature = keystoreOf(context).signEcdsaHash(
        keyTypeAt(context, keyType),
        context.array(key, KEY_LENGTH.ecdsa),
        context.array(hash, 32),
      );
      return context.returnSpan(encodeOption(signature));
    },
  },
  ext_crypto_sr25519_batch_verify_version_1: batching(checkSr25519),
  ext_crypto_ed25519_batch_verify_version_1: verifying(() => {
    // The SDK's own code for this borrows its context twice, and panics whatever the signature.
    throw new Error("this function always fails on a node, so use ed25519_verify");
  }),
  ext_crypto_ecdsa_batch_verify_version_1: batching(checkEcdsa),
  ext_crypto_start_batch_verify_version_1: {
    signature: "()",
    run(context) {
      if (context.batch !== undefined) throw new Error("a batch of signatures is open already");
      context.batch = true;
    },
  },
  ext_crypto_finish_batch_verify_version_1: {
    signature: "() -> i32",
    run(context) {
      const { batch } = context;
      if (batch === undefined) throw new Error("no batch of signatures is open");
      context.batch = undefined;
      return batch ? 1 : 0;
    },
  },
  ...keystoreFunctions("sr25519"),
  ...keystoreFunctions("ed25519"),
  ...keystoreFunctions("ecdsa"),
};
