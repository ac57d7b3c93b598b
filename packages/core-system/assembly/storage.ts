import {
  AccountId,
  BlockNumber,
  Bytes,
  Digest as Logs,
  H256,
  Hasher,
  Pair,
  StorageMapWithDefault,
  StorageValue,
  StorageValueWithDefault,
  Weight,
} from "@subsembly/core-support";
import { PerDispatchClass } from "./limits";
import {
  AccountInfo,
  CodeUpgradeAuthorization,
  EventRecord,
  LastRuntimeUpgradeInfo,
  Phase,
} from "./types";

export namespace SystemStorageEntries {
  /** Each account's nonce, reference counts and balances. */
  export function Account(): StorageMapWithDefault<AccountId, AccountInfo> {
    return new StorageMapWithDefault<AccountId, AccountInfo>(
      "System",
      "Account",
      () => new AccountInfo(),
    );
  }

  /** How many extrinsics the block has. Present only while it is being finalized. */
  export function ExtrinsicCount(): StorageValue<u32> {
    return new StorageValue<u32>("System", "ExtrinsicCount");
  }

  /** Whether the block is past its inherents. */
  export function InherentsApplied(): StorageValueWithDefault<bool> {
    return new StorageValueWithDefault<bool>("System", "InherentsApplied", () => false);
  }

  /** The weight that the block has used, by class. */
  export function BlockWeight(): StorageValueWithDefault<PerDispatchClass<Weight>> {
    return new StorageValueWithDefault<PerDispatchClass<Weight>>(
      "System",
      "BlockWeight",
      () => new PerDispatchClass<Weight>(Weight.zero(), Weight.zero(), Weight.zero()),
    );
  }

  /** The size in bytes of the block's extrinsics so far. */
  export function AllExtrinsicsLen(): StorageValue<u32> {
    return new StorageValue<u32>("System", "AllExtrinsicsLen");
  }

  /** The hashes of the genesis block and of recent blocks, by number. */
  export function BlockHash(): StorageMapWithDefault<BlockNumber, H256> {
    return new StorageMapWithDefault<BlockNumber, H256>(
      "System",
      "BlockHash",
      () => H256.zero(),
      Hasher.Twox64Concat,
    );
  }

  /** The block's extrinsics by position, kept until their root is computed. */
  export function ExtrinsicData(): StorageMapWithDefault<u32, Bytes> {
    return new StorageMapWithDefault<u32, Bytes>(
      "System",
      "ExtrinsicData",
      () => Bytes.empty(),
      Hasher.Twox64Concat,
    );
  }

  /** The height of the block. */
  export function Number(): StorageValueWithDefault<BlockNumber> {
    return new StorageValueWithDefault<BlockNumber>("System", "Number", () => 0);
  }

  /** The hash of the block that this one builds on. */
  export function ParentHash(): StorageValueWithDefault<H256> {
    return new StorageValueWithDefault<H256>("System", "ParentHash", () => H256.zero());
  }

  /** The items that go in the block's header. */
  export function Digest(): StorageValueWithDefault<Logs> {
    return new StorageValueWithDefault<Logs>("System", "Digest", () => new Logs([]));
  }

  /** What happened in the block, in order. Cleared when the next block starts. */
  export function Events(): StorageValueWithDefault<EventRecord[]> {
    return new StorageValueWithDefault<EventRecord[]>("System", "Events", () => []);
  }

  /** The length of `Events`. */
  export function EventCount(): StorageValueWithDefault<u32> {
    return new StorageValueWithDefault<u32>("System", "EventCount", () => 0);
  }

  /** For each topic, the block number and position of the events that carry it. */
  export function EventTopics(): StorageMapWithDefault<H256, Pair<BlockNumber, u32>[]> {
    return new StorageMapWithDefault<H256, Pair<BlockNumber, u32>[]>(
      "System",
      "EventTopics",
      () => [],
    );
  }

  /** The runtime version whose upgrade hooks ran last. */
  export function LastRuntimeUpgrade(): StorageValue<LastRuntimeUpgradeInfo> {
    return new StorageValue<LastRuntimeUpgradeInfo>("System", "LastRuntimeUpgrade");
  }

  /** Set at genesis: reference counts are 32 bits wide. */
  export function UpgradedToU32RefCount(): StorageValueWithDefault<bool> {
    return new StorageValueWithDefault<bool>("System", "UpgradedToU32RefCount", () => false);
  }

  /** Set at genesis: accounts have three reference counts. */
  export function UpgradedToTripleRefCount(): StorageValueWithDefault<bool> {
    return new StorageValueWithDefault<bool>("System", "UpgradedToTripleRefCount", () => false);
  }

  /** The part of the block that is running. */
  export function ExecutionPhase(): StorageValue<Phase> {
    return new StorageValue<Phase>("System", "ExecutionPhase");
  }

  /** The code that anyone may now upload as the next runtime. */
  export function AuthorizedUpgrade(): StorageValue<CodeUpgradeAuthorization> {
    return new StorageValue<CodeUpgradeAuthorization>("System", "AuthorizedUpgrade");
  }

  /** The weight that the running extrinsic has already given back to the block. */
  export function ExtrinsicWeightReclaimed(): StorageValueWithDefault<Weight> {
    return new StorageValueWithDefault<Weight>("System", "ExtrinsicWeightReclaimed", () =>
      Weight.zero(),
    );
  }
}
