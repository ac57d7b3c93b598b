import { BlockNumber, Bytes, Option, Pair, WeakBoundedVec } from "@subsembly/core-support";

/**
 * The ed25519 key with which a validator votes.
 * @path sp_consensus_grandpa::app::Public
 * @length 32
 * @json ss58
 */
export type GrandpaId = Bytes;

/** A voter, and the weight of its vote. */
export type Authority = Pair<GrandpaId, u64>;

/**
 * Whether the voters are voting.
 * @path pallet_grandpa::StoredState
 * @type_param N BlockNumber
 */
export abstract class StoredState {}

export namespace StoredState {
  export class Live extends StoredState {}

  export class PendingPause extends StoredState {
    constructor(
      readonly scheduledAt: BlockNumber,
      readonly delay: BlockNumber,
    ) {
      super();
    }
  }

  export class Paused extends StoredState {}

  export class PendingResume extends StoredState {
    constructor(
      readonly scheduledAt: BlockNumber,
      readonly delay: BlockNumber,
    ) {
      super();
    }
  }
}

/**
 * @path pallet_grandpa::StoredPendingChange
 * @type_param N BlockNumber
 * @type_param Limit
 */
export class StoredPendingChange {
  constructor(
    readonly scheduledAt: BlockNumber,
    readonly delay: BlockNumber,
    readonly nextAuthorities: WeakBoundedVec<Authority>,
    /** For a forced change, the last block known to be final. */
    readonly forced: Option<BlockNumber>,
  ) {}
}

/** What the runtime tells the node's GRANDPA engine, in a header's digest. */
export abstract class ConsensusLog {}

export namespace ConsensusLog {
  /** @index 1 */
  export class ScheduledChange extends ConsensusLog {
    constructor(
      readonly nextAuthorities: Authority[],
      readonly delay: BlockNumber,
    ) {
      super();
    }
  }

  export class ForcedChange extends ConsensusLog {
    constructor(
      readonly lastFinalized: BlockNumber,
      readonly nextAuthorities: Authority[],
      readonly delay: BlockNumber,
    ) {
      super();
    }
  }

  /** @index 4 */
  export class Pause extends ConsensusLog {
    constructor(readonly delay: BlockNumber) {
      super();
    }
  }

  export class Resume extends ConsensusLog {
    constructor(readonly delay: BlockNumber) {
      super();
    }
  }
}
