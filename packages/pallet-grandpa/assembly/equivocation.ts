// The proof that a voter voted twice in one round. Nodes and clients expect these shapes in the
// metadata, although this pallet accepts no reports.
import { BlockNumber, Bytes, H256, Pair } from "@subsembly/core-support";
import { GrandpaId } from "./types";

/**
 * @path sp_consensus_grandpa::app::Signature
 * @length 64
 */
export type Signature = Bytes;

/**
 * @path finality_grandpa::Prevote
 * @type_param H H256
 * @type_param N BlockNumber
 */
export class Prevote {
  constructor(
    readonly targetHash: H256,
    readonly targetNumber: BlockNumber,
  ) {}
}

/**
 * @path finality_grandpa::Precommit
 * @type_param H H256
 * @type_param N BlockNumber
 */
export class Precommit {
  constructor(
    readonly targetHash: H256,
    readonly targetNumber: BlockNumber,
  ) {}
}

/** @path finality_grandpa::Equivocation */
export class TwoVotes<Id, V, S> {
  constructor(
    readonly roundNumber: u64,
    readonly identity: Id,
    readonly first: Pair<V, S>,
    readonly second: Pair<V, S>,
  ) {}
}

export type TwoPrevotes = TwoVotes<GrandpaId, Prevote, Signature>;
export type TwoPrecommits = TwoVotes<GrandpaId, Precommit, Signature>;

/**
 * @path sp_consensus_grandpa::Equivocation
 * @type_param H H256
 * @type_param N BlockNumber
 * @unnamed
 */
export abstract class Equivocation {}

export namespace Equivocation {
  export class Prevote extends Equivocation {
    constructor(readonly votes: TwoPrevotes) {
      super();
    }
  }

  export class Precommit extends Equivocation {
    constructor(readonly votes: TwoPrecommits) {
      super();
    }
  }
}

/**
 * @path sp_consensus_grandpa::EquivocationProof
 * @type_param H H256
 * @type_param N BlockNumber
 */
export class EquivocationProof {
  constructor(
    readonly setId: u64,
    readonly equivocation: Equivocation,
  ) {}
}

/**
 * An enum with no variants, so no bytes decode as one.
 * @path sp_core::Void
 */
export abstract class Void {}

/** @path sp_runtime::OpaqueValue */
export type OpaqueValue = Bytes;
