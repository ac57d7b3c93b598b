import { blake2_256 } from "@subsembly/core-crypto";
import {
  BlockNumber,
  Bytes,
  codecOf,
  Digest,
  DigestItem,
  DispatchClass,
  H256,
  Option,
  Pair,
  RuntimeEvent,
  RuntimeVersion,
  Weight,
  Writer,
} from "@subsembly/core-support";
import { RawStorage } from "@subsembly/core-support/internal";
import { SystemConfig } from "./config";
import { WellKnownKeys } from "./keys";
import { BlockLength, BlockWeights, PerDispatchClass } from "./limits";
import { extrinsicsRootOf } from "./roots";
import { SystemStorageEntries } from "./storage";
import { EventRecord, Phase } from "./types";

/** The size of `Phase.ApplyExtrinsic`, whose first byte is 0. */
const APPLY_PHASE_SIZE: u32 = 5;
/** Room for a phase and for an empty list of topics. */
const RECORD_MARGIN: u32 = APPLY_PHASE_SIZE + 1;

/** The block that is being built or imported. */
export namespace CurrentBlock {
  export function number(): BlockNumber {
    return SystemStorageEntries.Number().get();
  }

  export function parentHash(): H256 {
    return SystemStorageEntries.ParentHash().get();
  }

  /** The hash of genesis or of a recent block. All zeros for any other. */
  export function hashOf(earlier: BlockNumber): H256 {
    return SystemStorageEntries.BlockHash().get(earlier);
  }

  export function runtimeVersion(): RuntimeVersion {
    return SystemConfig.version();
  }

  export function digest(): Digest {
    return SystemStorageEntries.Digest().get();
  }

  /** The position of the extrinsic that is running, or is next to run. */
  export function extrinsicIndex(): Option<u32> {
    const encoded = RawStorage.view(WellKnownKeys.extrinsicIndex());
    return encoded ? codecOf<u32>().decodeStart(encoded) : Option.none<u32>();
  }

  /** How many extrinsics the block has. Zero until it is being finalized. */
  export function extrinsicCount(): u32 {
    return SystemStorageEntries.ExtrinsicCount().get().valueOr(0);
  }

  /** The extrinsic at a position, with its length prefix. Empty if it has not started yet. */
  export function extrinsicData(index: u32): Bytes {
    return SystemStorageEntries.ExtrinsicData().get(index);
  }

  /** The root of the extrinsics that have ended. It reads them all. */
  export function extrinsicsRoot(): H256 {
    const extrinsics = new Array<Bytes>(extrinsicIndex().valueOr(extrinsicCount()));
    for (let i = 0; i < extrinsics.length; i++) extrinsics[i] = extrinsicData(i);
    return extrinsicsRootOf(extrinsics);
  }

  /** The events so far. It reads them all, so keep it for tests and offchain workers. */
  export function events(): EventRecord[] {
    return SystemStorageEntries.Events().get();
  }

  export function eventCount(): u32 {
    return SystemStorageEntries.EventCount().get();
  }

  /** The block number and position of each event with this topic. */
  export function eventsWithTopic(topic: H256): Pair<BlockNumber, u32>[] {
    return SystemStorageEntries.EventTopics().get(topic);
  }

  /** 32 bytes that no other use of this function gives. The block's author can predict them. */
  export function unique(entropy: Bytes): H256 {
    const last = RawStorage.get(WellKnownKeys.entropy()).valueOr(H256.zero());
    const next = blake2_256(Bytes.fromText("frame_system::unique").concat(entropy).concat(last));
    RawStorage.set(WellKnownKeys.entropy(), next);
    return next;
  }

  /** The size in bytes of the extrinsics so far. */
  export function usedLength(): u32 {
    return SystemStorageEntries.AllExtrinsicsLen().get().valueOr(0);
  }

  export function usedWeight(): PerDispatchClass<Weight> {
    return SystemStorageEntries.BlockWeight().get();
  }

  export function weightLimits(): BlockWeights {
    return SystemConfig.blockWeights();
  }

  export function lengthLimits(): BlockLength {
    return SystemConfig.blockLength();
  }

  /** Counts more weight against the block, whether it fits or not. */
  export function addWeightUnchecked(weight: Weight, dispatchClass: DispatchClass): void {
    const used = usedWeight();
    used.set(dispatchClass, used.get(dispatchClass).plus(weight));
    SystemStorageEntries.BlockWeight().put(used);
  }

  /** Adds an item to the header's digest. */
  export function depositLog(item: DigestItem): void {
    RawStorage.append(SystemStorageEntries.Digest().prefix, codecOf<DigestItem>().encode(item));
  }
}

/** Records an event. Events at genesis are dropped, as no block would hold them. */
export function depositEvent(event: RuntimeEvent, topics: H256[] | null): void {
  const number = CurrentBlock.number();
  if (number == 0) return;
  const count = SystemStorageEntries.EventCount();
  const index = count.get();
  if (index == u32.MAX_VALUE) return;
  count.put(index + 1);

  // The fields of an EventRecord.
  const record = new Writer(event.length + RECORD_MARGIN);
  writePhase(record);
  record.raw(event);
  if (topics) codecOf<H256[]>().write(record, topics);
  else record.int<u8>(0);
  RawStorage.append(SystemStorageEntries.Events().prefix, record.finish());
  if (!topics) return;
  for (let i = 0; i < topics.length; i++) {
    const place = codecOf<Pair<BlockNumber, u32>>().encode(
      new Pair<BlockNumber, u32>(number, index),
    );
    RawStorage.append(SystemStorageEntries.EventTopics().storageKey(topics[i]), place);
  }
}

function writePhase(record: Writer): void {
  const item = SystemStorageEntries.ExecutionPhase();
  const stored = RawStorage.view(item.prefix);
  if (stored && stored.length == APPLY_PHASE_SIZE && stored.at(0) == 0) {
    record.int<u8>(0);
    record.int<u32>(load<u32>(stored.pointer, 1));
  } else codecOf<Phase>().write(record, item.get().valueOr(new Phase.Initialization()));
}
