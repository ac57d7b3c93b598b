// The System API, one function to a method.
import {
  AccountId,
  AccountListener,
  BlockNumber,
  Bytes,
  Digest,
  DigestItem,
  DispatchClass,
  DispatchError,
  DispatchOutcome,
  DispatchResult,
  EnsureNever,
  EnsureNone,
  ensureNone,
  EnsureRoot,
  ensureRoot,
  EnsureSigned,
  ensureSigned,
  EnsureSignedBy,
  ensureSignedOrRoot,
  EnsureWithSuccess,
  H256,
  Option,
  Origin,
  OriginGuard,
  Pair,
  Result,
  RuntimeVersion,
  Weight,
} from "@subsembly/core-support";
import {
  Accounts,
  AccountData,
  AccountInfo,
  CurrentBlock,
  EventRecord,
  extrinsicsRootOf,
  PerDispatchClass,
  storeCode,
  System,
  TestSetters,
} from "@subsembly/core-system";
import { trace } from "../trace";

export namespace ProbeEvents {
  export declare function Seen(index: Option<u32>, data: Bytes): void;
}

export class Probe {
  static look(_who: AccountId): DispatchResult {
    const index = CurrentBlock.extrinsicIndex();
    ProbeEvents.Seen(index, CurrentBlock.extrinsicData(index.value));
    return DispatchResult.ok();
  }
}

export class ProbeHooks {
  static onFinalize(_number: BlockNumber): void {
    trace(
      `Probe counted ${CurrentBlock.extrinsicCount()} with root ${CurrentBlock.extrinsicsRoot().toHex()}`,
    );
  }
}

export class ProbeListener implements AccountListener {
  onNewAccount(who: AccountId): void {
    trace("Probe met " + who.toHex());
  }

  onKilledAccount(who: AccountId): void {
    trace("Probe lost " + who.toHex());
  }
}

/** @runtime_api 3 */
export class BlockApi {
  static number(): BlockNumber {
    return CurrentBlock.number();
  }

  static parentHash(): H256 {
    return CurrentBlock.parentHash();
  }

  static hashOf(earlier: BlockNumber): H256 {
    return CurrentBlock.hashOf(earlier);
  }

  static runtimeVersion(): RuntimeVersion {
    return CurrentBlock.runtimeVersion();
  }

  static digest(): Digest {
    return CurrentBlock.digest();
  }

  static extrinsicIndex(): Option<u32> {
    return CurrentBlock.extrinsicIndex();
  }

  static events(): EventRecord[] {
    return CurrentBlock.events();
  }

  static eventCount(): u32 {
    return CurrentBlock.eventCount();
  }

  static eventsWithTopic(topic: H256): Pair<BlockNumber, u32>[] {
    return CurrentBlock.eventsWithTopic(topic);
  }

  static unique(entropy: Bytes): H256 {
    return CurrentBlock.unique(entropy);
  }

  static usedLength(): u32 {
    return CurrentBlock.usedLength();
  }

  static usedWeight(): PerDispatchClass<Weight> {
    return CurrentBlock.usedWeight();
  }

  static addWeightUnchecked(weight: Weight, dispatchClass: DispatchClass): void {
    CurrentBlock.addWeightUnchecked(weight, dispatchClass);
  }

  static depositLog(item: DigestItem): void {
    CurrentBlock.depositLog(item);
  }

  static limits(): Pair<Weight, u32> {
    return new Pair<Weight, u32>(
      CurrentBlock.weightLimits().maxBlock,
      CurrentBlock.lengthLimits().max.normal,
    );
  }

  static rootOf(extrinsics: Bytes[]): H256 {
    return extrinsicsRootOf(extrinsics);
  }

  static storeCode(code: Bytes): void {
    storeCode(code);
  }

  static setCode(origin: Origin, code: Bytes): DispatchOutcome {
    return System.setCode(origin, code).toOutcome();
  }

  static setCodeWithoutChecks(origin: Origin, code: Bytes): DispatchOutcome {
    return System.setCodeWithoutChecks(origin, code).toOutcome();
  }
}

/** @runtime_api 1 */
export class SettersApi {
  static setBlockNumber(number: BlockNumber): void {
    TestSetters.setBlockNumber(number);
  }

  static setExtrinsicIndex(index: u32): void {
    TestSetters.setExtrinsicIndex(index);
  }

  static setParentHash(hash: H256): void {
    TestSetters.setParentHash(hash);
  }

  static setUsedResources(weight: Weight, length: u32): void {
    TestSetters.setUsedResources(weight, length);
  }

  static clearEvents(): void {
    TestSetters.clearEvents();
  }
}

/** @runtime_api 1 */
export class AccountsApi {
  static info(who: AccountId): AccountInfo {
    return Accounts.info(who);
  }

  static exists(who: AccountId): bool {
    return Accounts.exists(who);
  }

  static incNonce(who: AccountId): void {
    Accounts.incNonce(who);
  }

  static incProviders(who: AccountId): void {
    Accounts.incProviders(who);
  }

  static canDecProviders(who: AccountId): bool {
    return Accounts.canDecProviders(who);
  }

  static decProviders(who: AccountId): DispatchOutcome {
    return Accounts.decProviders(who).toOutcome();
  }

  static incSufficients(who: AccountId): void {
    Accounts.incSufficients(who);
  }

  static decSufficients(who: AccountId): void {
    Accounts.decSufficients(who);
  }

  static incConsumers(who: AccountId): DispatchOutcome {
    return Accounts.incConsumers(who).toOutcome();
  }

  static incConsumersWithoutLimit(who: AccountId): DispatchOutcome {
    return Accounts.incConsumersWithoutLimit(who).toOutcome();
  }

  static decConsumers(who: AccountId): void {
    Accounts.decConsumers(who);
  }

  static setData(who: AccountId, data: AccountData): void {
    Accounts.setData(who, data);
  }
}

/** @runtime_api 1 */
export class GuardsApi {
  static root(origin: Origin): DispatchOutcome {
    return ensureRoot(origin).toOutcome();
  }

  static none(origin: Origin): DispatchOutcome {
    return ensureNone(origin).toOutcome();
  }

  static signed(origin: Origin): Result<AccountId, DispatchError> {
    return ensureSigned(origin);
  }

  static signedOrRoot(origin: Origin): Result<Option<AccountId>, DispatchError> {
    return ensureSignedOrRoot(origin);
  }

  static withSuccess(origin: Origin): Result<u32, DispatchError> {
    return new EnsureWithSuccess<u32>(new EnsureRoot(), 99).success(origin);
  }

  /** The names of the guards that let the origin through. */
  static passed(origin: Origin, member: AccountId): string[] {
    const names = ["Root", "None", "Signed", "SignedBy", "Never"];
    const guards: OriginGuard[] = [
      new EnsureRoot(),
      new EnsureNone(),
      new EnsureSigned(),
      new EnsureSignedBy([member]),
      new EnsureNever(),
    ];
    const passed: string[] = [];
    for (let i = 0; i < guards.length; i++)
      if (!guards[i].ensure(origin).failed) passed.push(names[i]);
    return passed;
  }
}
