export * from "@subsembly/core-codec";
export { FixedU128 } from "./assembly/arithmetic/fixed";
export { Perbill } from "./assembly/arithmetic/perbill";
export { saturatingAdd, saturatingMul, saturatingSub } from "./assembly/arithmetic/saturating";
export { truncate, wrappingAdd, wrappingMul, wrappingSub } from "./assembly/arithmetic/wrapping";
export { remainingWeight } from "./assembly/dispatch/budget";
export { RuntimeCall } from "./assembly/dispatch/call";
export { dbWeight } from "./assembly/dispatch/database";
export * from "./assembly/dispatch/error";
export { ensure, invalidBlock, transactional } from "./assembly/dispatch/failure";
export * from "./assembly/dispatch/guards";
export { DispatchClass, DispatchInfo } from "./assembly/dispatch/info";
export { WeightMeter } from "./assembly/dispatch/meter";
export { Origin } from "./assembly/dispatch/origin";
export { DispatchOutcome, DispatchResult } from "./assembly/dispatch/result";
export { RuntimeTask } from "./assembly/dispatch/task";
export { RuntimeDbWeight, Weight } from "./assembly/dispatch/weight";
export { GenesisError } from "./assembly/genesis";
export { InherentData, InherentError } from "./assembly/inherents";
export * from "./assembly/interfaces/accounts";
export * from "./assembly/interfaces/consensus";
export * from "./assembly/interfaces/currency";
export * from "./assembly/interfaces/time";
export { codecOf, instanceName, uses, usesAll } from "./assembly/intrinsics";
export { forEachInScope } from "./assembly/scope";
export { Offchain } from "./assembly/offchain";
export { palletAccount } from "./assembly/pallet-account";
export { CountedStorageMap, CountedStorageMapWithDefault } from "./assembly/storage/counted-map";
export { DoubleMapCursor, StorageCursor } from "./assembly/storage/cursor";
export { StorageDoubleMap, StorageDoubleMapWithDefault } from "./assembly/storage/double-map";
export { Hasher } from "./assembly/storage/hasher";
export { StorageMap, StorageMapWithDefault } from "./assembly/storage/map";
export { StorageValue, StorageValueWithDefault } from "./assembly/storage/value";
export { StorageVersion } from "./assembly/storage/version";
export * from "./assembly/transaction/errors";
export {
  PostDispatchInfo,
  Transaction,
  TransactionExtension,
} from "./assembly/transaction/extension";
export * from "./assembly/transaction/validity";
export { MultiAddress } from "./assembly/types/address";
export {
  RuntimeEvent,
  RuntimeFreezeReason,
  RuntimeHoldReason,
  Topics,
} from "./assembly/types/aggregates";
export { Block, Header, UncheckedExtrinsic } from "./assembly/types/block";
export { Digest, DigestItem } from "./assembly/types/digest";
export { Era } from "./assembly/types/era";
export * from "./assembly/types/primitives";
export { MultiSignature } from "./assembly/types/signature";
export { RuntimeVersion } from "./assembly/types/version";
