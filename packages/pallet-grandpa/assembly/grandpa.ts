import {
  AccountId,
  BlockNumber,
  DispatchResult,
  ensureRoot,
  GenesisError,
  InvalidTransaction,
  Option,
  Origin,
  Pair,
  refuse,
  TransactionSource,
  TransactionValidity,
  Unit,
  ValidTransaction,
} from "@subsembly/core-support";
import { EquivocationProof, OpaqueValue, Void } from "./equivocation";
import { GrandpaStorageEntries } from "./storage";
import { Authority, GrandpaId } from "./types";

export class GrandpaConfig {
  /** The most voters that genesis may name. */
  static maxAuthorities(): u32 {
    return 32;
  }

  /** The most nominators behind one voter. Nothing in this pallet depends on it. */
  static maxNominators(): u32 {
    return 0;
  }

  /** How many sets `SetIdSession` remembers. The current one is always kept. */
  static maxSetIdSessionEntries(): u64 {
    return 0;
  }
}

export namespace GrandpaEvents {
  /** These voters took over. */
  export declare function NewAuthorities(authoritySet: Authority[]): void;
  /** Voting stopped. */
  export declare function Paused(): void;
  /** Voting started again. */
  export declare function Resumed(): void;
}

export namespace GrandpaErrors {
  /** Voting can be paused only while it is live. */
  export declare function PauseFailed(): DispatchResult;
  /** Voting can be resumed only while it is paused. */
  export declare function ResumeFailed(): DispatchResult;
  /** Another change of voters has yet to happen. */
  export declare function ChangePending(): DispatchResult;
  /** The last forced change is too recent for another. */
  export declare function TooSoon(): DispatchResult;
  /** The report does not show who owns the offending key. */
  export declare function InvalidKeyOwnershipProof(): DispatchResult;
  /** Not raised, since no report is accepted. */
  export declare function InvalidEquivocationProof(): DispatchResult;
  /** Not raised, since no report is accepted. */
  export declare function DuplicateOffenceReport(): DispatchResult;
}

/**
 * @storage_version 5
 * @session_key gran ed25519
 */
export class Grandpa {
  /**
   * Cannot be sent: with no record of who owns which key, no ownership proof can be encoded.
   * @call_index 0
   */
  static reportEquivocation(
    _who: AccountId,
    _equivocationProof: EquivocationProof,
    _keyOwnerProof: Void,
  ): DispatchResult {
    return GrandpaErrors.InvalidKeyOwnershipProof();
  }

  /**
   * Cannot be sent, for the same reason as `report_equivocation`.
   * @call_index 1
   */
  static reportEquivocationUnsigned(
    _origin: Origin,
    _equivocationProof: EquivocationProof,
    _keyOwnerProof: Void,
  ): DispatchResult {
    return GrandpaErrors.InvalidKeyOwnershipProof();
  }

  /**
   * Says that finality is stuck, so that the next session forces its change of voters. Root only.
   * @call_index 2
   */
  static noteStalled(
    origin: Origin,
    delay: BlockNumber,
    bestFinalizedBlockNumber: BlockNumber,
  ): void {
    ensureRoot(origin).orFail();
    GrandpaStorageEntries.Stalled().put(
      new Pair<BlockNumber, BlockNumber>(delay, bestFinalizedBlockNumber),
    );
  }
}

export class GrandpaUnsigned {
  static reportEquivocationUnsigned(_source: TransactionSource): TransactionValidity {
    return refuse<ValidTransaction>(new InvalidTransaction.BadProof());
  }
}

export class GrandpaGenesis {
  authorities: Authority[] = [];

  check(): GenesisError | null {
    const limit = GrandpaConfig.maxAuthorities();
    if (this.authorities.length <= limit) return null;
    return new GenesisError(
      "authorities",
      `there may be at most ${limit}, got ${this.authorities.length}`,
    );
  }

  build(): void {
    if (this.authorities.length > 0) GrandpaStorageEntries.Authorities().put(this.authorities);
    GrandpaStorageEntries.CurrentSetId().put(0);
    GrandpaStorageEntries.SetIdSession().insert(0, 0);
  }
}

/** @runtime_api 3 */
export class GrandpaApi {
  /** The voters, each with the weight of its vote. */
  static grandpaAuthorities(): Authority[] {
    return GrandpaStorageEntries.Authorities().get();
  }

  /** Always none: this runtime accepts no reports. */
  static submitReportEquivocationUnsignedExtrinsic(
    _equivocationProof: EquivocationProof,
    _keyOwnerProof: OpaqueValue,
  ): Option<Unit> {
    return Option.none<Unit>();
  }

  /** Always none: this runtime keeps no record of who owns which key. */
  static generateKeyOwnershipProof(_setId: u64, _authorityId: GrandpaId): Option<OpaqueValue> {
    return Option.none<OpaqueValue>();
  }

  /** How many times a session has changed the voters. */
  static currentSetId(): u64 {
    return GrandpaStorageEntries.CurrentSetId().get();
  }
}
