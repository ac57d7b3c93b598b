// Groups of accounts that act as one. It shows a pallet with an origin of its own, and a call that
// runs another. To stay short it takes no deposit for what it stores: see notices for that.
import { blake2_256 } from "@subsembly/core-crypto";
import {
  AccountId,
  Bound,
  BoundedVec,
  Bytes,
  codecOf,
  dbWeight,
  DispatchInfo,
  DispatchOutcome,
  DispatchResult,
  ensure,
  H256,
  Origin,
  RuntimeCall,
  StorageDoubleMapWithDefault,
  StorageMap,
  StorageValueWithDefault,
  Weight,
} from "@subsembly/core-support";
import { dispatch } from "@subsembly/core-system";

export class MultisigConfig {
  /** How many members a multisig may have. */
  static maxMembers(): u32 {
    return 16;
  }
}

export class MaxMembers implements Bound {
  max(): u32 {
    return MultisigConfig.maxMembers();
  }
}

export type Members = BoundedVec<AccountId, MaxMembers>;

export interface Group {
  members: Members;
  threshold: u32;
}

/** A multisig whose members have agreed on a call. */
export class MultisigOrigin extends Origin {
  constructor(
    readonly id: u32,
    readonly firstCaller: AccountId,
  ) {
    super();
  }

  get account(): AccountId {
    return accountOf(this.id);
  }
}

export namespace MultisigStorageEntries {
  /** The id that the next multisig gets. */
  export function NextId() {
    return new StorageValueWithDefault<u32>("Multisig", "NextId", () => 0);
  }

  /** Each multisig's members, and how many of them must agree. */
  export function Groups() {
    return new StorageMap<u32, Group>("Multisig", "Groups");
  }

  /** Who has approved a call so far, in order, by multisig and the call's hash. */
  export function Approvals() {
    return new StorageDoubleMapWithDefault<u32, H256, Members>("Multisig", "Approvals", () => []);
  }
}

const { NextId, Groups, Approvals } = MultisigStorageEntries;

export namespace MultisigEvents {
  /** A multisig was made. Other pallets know it as `account`. */
  export declare function Created(id: u32, account: AccountId): void;
  /** A member approved a call that needs more approvals. */
  export declare function Approved(id: u32, who: AccountId, callHash: H256): void;
  /** A call got its last approval and ran, with this result. */
  export declare function Executed(id: u32, callHash: H256, result: DispatchOutcome): void;
  /** A multisig changed its own threshold. */
  export declare function ThresholdChanged(id: u32, threshold: u32, firstCaller: AccountId): void;
}

export namespace MultisigErrors {
  /** A member is listed twice, or the threshold is zero or above the number of members. */
  export declare function Unworkable(): DispatchResult;
  /** The caller is not a member of a multisig with this id. */
  export declare function NotMember(): DispatchResult;
  /** The caller has approved this call already. */
  export declare function AlreadyApproved(): DispatchResult;
  /** Every id is taken. */
  export declare function NoMoreIds(): DispatchResult;
}

export class Multisig {
  /**
   * Makes a multisig that acts when `threshold` of its members agree.
   * @call_index 0
   */
  static create(_who: AccountId, members: Members, threshold: u32) {
    const group = { members, threshold };
    ensure(isWorkable(group), MultisigErrors.Unworkable());
    const id = NextId().get();
    ensure(id < u32.MAX_VALUE, MultisigErrors.NoMoreIds());

    NextId().put(id + 1);
    Groups().insert(id, group);
    MultisigEvents.Created(id, accountOf(id));
  }

  /**
   * Approves a call. The approval that reaches the threshold runs it: see `Executed` for the result.
   * @call_index 1
   */
  static approve(who: AccountId, id: u32, call: RuntimeCall): DispatchResult {
    const group = Groups().get(id).orFail(MultisigErrors.NotMember());
    ensure(group.members.includes(who), MultisigErrors.NotMember());
    const callHash = blake2_256(call.encoded);
    const approvals = Approvals().get(id, callHash);
    ensure(!approvals.includes(who), MultisigErrors.AlreadyApproved());

    approvals.push(who);
    if (approvals.length < group.threshold) {
      Approvals().insert(id, callHash, approvals);
      MultisigEvents.Approved(id, who, callHash);
      // The call did not run, so its weight is given back.
      const declared = MultisigWeights.approve(call).callWeight;
      return DispatchResult.ok().withActualWeight(declared.minus(call.info().callWeight));
    }

    Approvals().remove(id, callHash);
    const result = dispatch(call, new MultisigOrigin(id, approvals[0]));
    MultisigEvents.Executed(id, callHash, result.toOutcome());
    return DispatchResult.ok();
  }

  /**
   * Changes how many members must agree. Only the multisig itself can make this call.
   * @call_index 2
   */
  static setThreshold(origin: MultisigOrigin, threshold: u32) {
    const group = { ...Groups().get(origin.id).value, threshold };
    ensure(isWorkable(group), MultisigErrors.Unworkable());

    Groups().insert(origin.id, group);
    MultisigEvents.ThresholdChanged(origin.id, threshold, origin.firstCaller);
  }
}

export class MultisigWeights {
  static create(members: Members) {
    return new Weight(24_300_000, 6584)
      .plus(dbWeight(0, 2))
      .plus(new Weight(1_640_000).times(members.length));
  }

  static approve(call: RuntimeCall) {
    const inner = call.info();
    return new DispatchInfo(
      new Weight(64_900_000, 14_730)
        .plus(dbWeight(1, 2))
        .plus(new Weight(10_400).times(call.encoded.length))
        .plus(inner.callWeight),
      inner.dispatchClass,
    );
  }

  static setThreshold() {
    return new Weight(47_000_000, 5069).plus(dbWeight(0, 1));
  }
}

/** Whether enough different members could ever agree. */
function isWorkable({ members, threshold }: Group) {
  return new Set(members).size === members.length && threshold > 0 && threshold <= members.length;
}

/** An account for which nobody has a secret key. */
function accountOf(id: u32): AccountId {
  return AccountId.from(blake2_256(Bytes.fromText("multisig").concat(codecOf<u32>().encode(id))));
}
