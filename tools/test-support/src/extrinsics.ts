// The data of the template's extensions, in their recorded order and not by the metadata under test.
import { bareExtrinsic, generalExtrinsic, signedExtrinsic } from "@subsembly/chain/internal";
import { address } from "./calls.js";
import { compact, join, option, u32, unsigned, type Bytes } from "./scale.js";
import type { Signer } from "./signers.js";

export const SPEC_NAME = "solochain-template-runtime";
export const SPEC_VERSION = 100;

/** What the transaction extensions carry or sign. The defaults make a valid immortal transaction. */
export interface Terms {
  readonly nonce: bigint;
  readonly genesisHash: Bytes;
  readonly tip?: bigint;
  readonly era?: Bytes;
  readonly birthHash?: Bytes;
  readonly specVersion?: number;
  readonly transactionVersion?: number;
  readonly metadataMode?: number;
  readonly metadataHash?: Bytes;
  /** In place of the signer's own. */
  readonly address?: Bytes;
}

/** `period` is a power of two from 4 to 65,536. */
export function mortalEra(period: number, current: number): { era: Bytes; birth: number } {
  const step = Math.max(period >> 12, 1);
  const phase = Math.floor((current % period) / step);
  return {
    era: unsigned((Math.log2(period) - 1) | (phase << 4), 2),
    birth: current - (current % period) + phase * step,
  };
}

function extensions({ era = join(0), nonce, tip = 0n, metadataMode = 0 }: Terms): Bytes {
  return join(era, compact(nonce), compact(tip), metadataMode);
}

export function signed(signer: Signer, call: Bytes, terms: Terms): Bytes {
  return signedExtrinsic(call, {
    address: terms.address ?? address(signer.id),
    carried: extensions(terms),
    implicit: join(
      u32(terms.specVersion ?? SPEC_VERSION),
      u32(terms.transactionVersion ?? 1),
      terms.genesisHash,
      terms.birthHash ?? terms.genesisHash,
      option(terms.metadataHash),
    ),
    sign: (message) => signer.sign(message),
  });
}

export const bare = (call: Bytes, version = 5): Bytes => bareExtrinsic(call, version);

export function general(call: Bytes, terms: Terms, extensionVersion?: number): Bytes {
  return generalExtrinsic(call, extensions(terms), extensionVersion);
}
