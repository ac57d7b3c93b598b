// System's bookkeeping at each step of a block. Only the executive calls these.
import { blake2_256 } from "@subsembly/core-crypto";
import {
  BlockNumber,
  codecOf,
  Digest,
  DispatchInfo,
  H256,
  Header,
  PostDispatchInfo,
  UncheckedExtrinsic,
  wrappingAdd,
  wrappingSub,
  Writer,
} from "@subsembly/core-support";
import {
  entropySeed,
  RawStorage,
  startSettingAside,
  writeNumbered,
} from "@subsembly/core-support/internal";
import { SystemConfig } from "./config";
import { CurrentBlock } from "./current-block";
import { SystemEvents } from "./events";
import { WellKnownKeys } from "./keys";
import { MAX_PREFIX, stateRootNow, takeExtrinsicsRoot } from "./roots";
import { SystemStorageEntries as Stored } from "./storage";
import { DispatchEventInfo, LastRuntimeUpgradeInfo, Pays, Phase } from "./types";

export function clearEvents(): void {
  Stored.Events().remove();
  Stored.EventCount().remove();
  RawStorage.removePrefix(Stored.EventTopics().prefix, u32.MAX_VALUE);
}

/** Whether this is the first block of a new runtime. */
export function runtimeWasUpgraded(): bool {
  const last = Stored.LastRuntimeUpgrade().get();
  if (last.isNone) return true;
  const current = SystemConfig.version();
  return current.specVersion > last.value.specVersion || current.specName != last.value.specName;
}

export function noteRuntimeVersion(): void {
  const version = SystemConfig.version();
  Stored.LastRuntimeUpgrade().put(
    new LastRuntimeUpgradeInfo(version.specVersion, version.specName),
  );
}

export function startBlock(number: BlockNumber, parentHash: H256, digest: Digest): void {
  Stored.ExecutionPhase().put(new Phase.Initialization());
  setExtrinsicIndex(0);
  const seed = entropySeed().concat(parentHash);
  RawStorage.set(WellKnownKeys.entropy(), blake2_256(seed));
  Stored.Number().put(number);
  Stored.Digest().put(digest);
  Stored.ParentHash().put(parentHash);
  noteBlockHash(wrappingSub<BlockNumber>(number, 1), parentHash);
  Stored.InherentsApplied().remove();
  Stored.BlockWeight().remove();
}

export function noteBlockHash(number: BlockNumber, hash: H256): void {
  Stored.BlockHash().insert(number, hash);
}

export function startExtrinsics(): void {
  Stored.ExecutionPhase().put(new Phase.ApplyExtrinsic(0));
}

export function noteInherentsApplied(): void {
  if (!Stored.InherentsApplied().get()) Stored.InherentsApplied().put(true);
}

/** For a runtime call that goes on to finish the block, and so removes the extrinsics that it stores. */
export function expectWholeBlock(extrinsics: UncheckedExtrinsic[]): void {
  let size: u32 = 0;
  let longest: u32 = 0;
  for (let i = 0; i < extrinsics.length; i++) {
    const stored = 2 * MAX_PREFIX + extrinsics[i].length;
    size += stored;
    longest = max(longest, stored);
  }
  startSettingAside(Stored.ExtrinsicData().prefix, size, longest);
}

/** `length` is that of the extrinsic with its prefix, which is how it is stored. */
export function noteExtrinsic(unchecked: UncheckedExtrinsic, length: u32): void {
  const writer = new Writer(MAX_PREFIX + length);
  writer.compact(length);
  writer.bytes(unchecked);
  const index = CurrentBlock.extrinsicIndex().valueOr(0);
  writeNumbered(Stored.ExtrinsicData().prefix, index, writer.finish());
}

export function finishExtrinsic(info: DispatchInfo, cost: PostDispatchInfo): void {
  const base = SystemConfig.blockWeights().perClass.get(info.dispatchClass).baseExtrinsic;
  const pays = cost.paysFee ? Pays.Yes : Pays.No;
  const summary = new DispatchEventInfo(cost.actualWeight.plus(base), info.dispatchClass, pays);
  if (cost.result.failed) SystemEvents.ExtrinsicFailed(cost.result.error, summary);
  else SystemEvents.ExtrinsicSuccess(summary);

  const next = wrappingAdd<u32>(CurrentBlock.extrinsicIndex().valueOr(0), 1);
  setExtrinsicIndex(next);
  Stored.ExecutionPhase().put(new Phase.ApplyExtrinsic(next));
  Stored.ExtrinsicWeightReclaimed().remove();
}

export function finishExtrinsics(): void {
  Stored.ExtrinsicCount().put(CurrentBlock.extrinsicIndex().valueOr(0));
  RawStorage.remove(WellKnownKeys.extrinsicIndex());
  Stored.ExecutionPhase().put(new Phase.Finalization());
}

/** Removes what lives for one block only, and computes the header. */
export function finishBlock(): Header {
  Stored.ExecutionPhase().remove();
  const length = CurrentBlock.usedLength();
  Stored.AllExtrinsicsLen().remove();
  Stored.InherentsApplied().remove();
  RawStorage.remove(WellKnownKeys.entropy());
  const extrinsicsRoot = takeExtrinsicsRoot(CurrentBlock.extrinsicCount(), length);
  Stored.ExtrinsicCount().remove();

  // The genesis hash stays for good: immortal transactions sign it.
  const number = CurrentBlock.number();
  const firstKept = number - min(number, SystemConfig.blockHashCount());
  if (firstKept > 1) Stored.BlockHash().remove(firstKept - 1);

  const stateRoot = stateRootNow();
  return new Header(
    CurrentBlock.parentHash(),
    number,
    stateRoot,
    extrinsicsRoot,
    CurrentBlock.digest(),
  );
}

export function setExtrinsicIndex(index: u32): void {
  RawStorage.set(WellKnownKeys.extrinsicIndex(), codecOf<u32>().encode(index));
}
