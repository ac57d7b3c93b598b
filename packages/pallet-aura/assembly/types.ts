import { Bytes } from "@subsembly/core-support";

/**
 * The sr25519 key with which a validator seals its blocks.
 * @path sp_consensus_aura::sr25519::app_sr25519::Public
 * @length 32
 * @json ss58
 */
export type AuraId = Bytes;

/**
 * A turn to author a block, counted from the Unix epoch.
 * @path sp_consensus_slots::Slot
 */
export type Slot = u64;

/** @path sp_consensus_slots::SlotDuration */
export type SlotDuration = u64;

/** What the runtime tells the node's Aura engine, in a header's digest. */
export abstract class ConsensusLog {}

export namespace ConsensusLog {
  /** @index 1 */
  export class AuthoritiesChange extends ConsensusLog {
    constructor(readonly authorities: AuraId[]) {
      super();
    }
  }
}
