// Lets a development chain take a transaction from an account whose key nobody here has.
import { SignatureCache } from "./signature-cache.js";

const VERIFIERS = ["sr25519", "ed25519", "ecdsa", "old sr25519", "old ecdsa"];

/** `0xdeadbeefcdcd…cd`, which is the signature that Chopsticks takes. */
export const MOCK_SIGNATURE: Uint8Array = new Uint8Array(64).fill(0xcd);
MOCK_SIGNATURE.set([0xde, 0xad, 0xbe, 0xef]);

/** Takes the mock signature as any key's signature of any message, and checks all others. */
export class MockSignatures extends SignatureCache {
  /** @internal */
  override remember(
    check: string,
    inputs: readonly Uint8Array[],
    run: () => Uint8Array,
  ): Uint8Array {
    const isMock =
      VERIFIERS.includes(check) && MOCK_SIGNATURE.every((byte, at) => inputs[0]?.[at] === byte);
    return isMock ? Uint8Array.of(1) : super.remember(check, inputs, run);
  }
}
