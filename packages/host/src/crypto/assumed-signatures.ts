// Lets a call run before its sr25519 signatures are checked, so that another thread can check them.
import { concat } from "../bytes.js";
import { SignatureCache } from "./signature-cache.js";
import { verifySr25519 } from "./signatures.js";

const SCHEME = "sr25519";

/** A signature, a key and a message, one after the other. */
export type SignatureClaim = Uint8Array;

/**
 * Takes each sr25519 signature for good, and notes it. The output of a
 * call that used this means nothing until every one of its claims has been found to hold.
 */
export class AssumedSignatures extends SignatureCache {
  private readonly claims: SignatureClaim[] = [];

  constructor(private readonly checked: SignatureCache) {
    super(0);
  }

  /** What has been assumed since the last time. */
  takeClaims(): SignatureClaim[] {
    return this.claims.splice(0);
  }

  /** Stores the answer of `holds` in the real cache. */
  settle(claim: SignatureClaim, isTrue: boolean): void {
    this.checked.remember(SCHEME, [claim], () => Uint8Array.of(isTrue ? 1 : 0));
  }

  /** @internal */
  override remember(
    check: string,
    inputs: readonly Uint8Array[],
    run: () => Uint8Array,
  ): Uint8Array {
    if (check !== SCHEME) return this.checked.remember(check, inputs, run);
    this.claims.push(concat(inputs));
    return Uint8Array.of(1);
  }
}

export function holds(claim: SignatureClaim): boolean {
  return verifySr25519(claim.subarray(0, 64), claim.subarray(96), claim.subarray(64, 96));
}
