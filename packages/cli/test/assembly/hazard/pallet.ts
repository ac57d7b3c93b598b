// One runtime stands for many upgrades: a test names the mistake in the state that it is tried on.
import {
  accept,
  AccountId,
  BlockNumber,
  Bound,
  BoundedBytes,
  Bytes,
  Checked,
  codecOf,
  DigestItem,
  DispatchInfo,
  InherentData,
  InherentError,
  InvalidTransaction,
  Origin,
  Pair,
  refuse,
  RuntimeCall,
  StorageMap,
  StorageValue,
  Transaction,
  TransactionExtension,
  Unit,
  Weight,
} from "@subsembly/core-support";
import { RawStorage } from "@subsembly/core-support/internal";
import { CurrentBlock } from "@subsembly/core-system";

export function is(mistake: string): bool {
  return (
    RawStorage.get(Bytes.fromText(":mistake")).valueOr(Bytes.empty()).toText().value == mistake
  );
}

function stranger(): Bytes {
  return Bytes.fromText("a key that no validator holds...");
}

export class ShortName implements Bound {
  max(): u32 {
    return 2;
  }
}

export namespace HazardStorageEntries {
  export function Names(): StorageMap<BoundedBytes<ShortName>, BoundedBytes<ShortName>[]> {
    return new StorageMap<BoundedBytes<ShortName>, BoundedBytes<ShortName>[]>("Hazard", "Names");
  }
}

export namespace HazardCalls {
  export declare function tick(): RuntimeCall;
}

export class Hazard {
  /** @call_index 0 */
  static tick(_origin: Origin): void {}
}

export class HazardWeights {
  static tick(): DispatchInfo {
    return DispatchInfo.mandatory(new Weight(1));
  }
}

export class HazardInherents {
  static create(_data: InherentData): RuntimeCall | null {
    return is("refused inherent") ? HazardCalls.tick() : null;
  }

  static tick(_data: InherentData): InherentError | null {
    return new InherentError("hazard00", Bytes.empty());
  }
}

/** Every transaction must now carry a number. */
export class CheckPass extends TransactionExtension {
  constructor(readonly pass: u32) {
    super();
  }

  validate(_transaction: Transaction): Checked<Unit> {
    return is("extension") ? refuse<Unit>(new InvalidTransaction.Custom(7)) : accept(new Unit());
  }
}

export class HazardHooks {
  static onRuntimeUpgrade(): Weight {
    const authors = new StorageValue<Bytes32[]>("Aura", "Authorities");
    const voters = new StorageValue<Pair<Bytes32, u64>[]>("Grandpa", "Authorities");
    const key = new StorageValue<AccountId>("Sudo", "Key");
    const strangers = [new Pair<Bytes32, u64>(stranger(), 1)];
    if (is("strange authors")) authors.put([stranger()]);
    if (is("one more author")) authors.put(authors.get().value.concat([stranger()]));
    if (is("no voters")) voters.remove();
    if (is("weightless voters")) voters.put([new Pair<Bytes32, u64>(stranger(), 0)]);
    if (is("one more voter")) voters.put(voters.get().value.concat(strangers));
    if (is("no key")) key.remove();
    if (is("poor key")) key.put(AccountId.from(stranger()));
    if (is("other key")) key.put(AccountId.from(authors.get().value[1]));
    if (is("small heap")) RawStorage.set(Bytes.fromText(":heappages"), codecOf<u64>().encode(6));
    return new Weight(0);
  }

  static onInitialize(_number: BlockNumber): Weight {
    assert(!is("next block"), "The next block gave up.");
    if (is("announced voters")) announce([new Pair<Bytes32, u64>(stranger(), 1)]);
    if (is("announced nobody")) announce([]);
    return new Weight(0);
  }

  static onFinalize(number: BlockNumber): void {
    if (is("late write")) RawStorage.set(Bytes.fromText(":late"), codecOf<u32>().encode(number));
    assert(!is("any block"), "This block gave up.");
    assert(!is("second block") || number < 2, "The second block gave up.");
  }
}

/** @length 32 */
export type Bytes32 = Bytes;

function announce(voters: Pair<Bytes32, u64>[]): void {
  const change = new Pair<u8, Pair<Pair<Bytes32, u64>[], u32>>(
    1,
    new Pair<Pair<Bytes32, u64>[], u32>(voters, 100),
  );
  const message = codecOf<Pair<u8, Pair<Pair<Bytes32, u64>[], u32>>>().encode(change);
  CurrentBlock.depositLog(new DigestItem.Consensus(Bytes.fromText("FRNK"), message));
}
