// For the core packages and generated code. Anything here may change in any release.
export * from "@subsembly/core-codec/internal";
export * from "@subsembly/core-kernel/internal";
export { PalletRecord, SessionKey, SettingsCheck, ViewFunction } from "./assembly/composition";
export { allowance } from "./assembly/dispatch/budget";
export { moduleError } from "./assembly/dispatch/result";
export { takeFailure } from "./assembly/dispatch/unit";
export * from "./assembly/links";
export { drainNumbered } from "./assembly/storage/drain";
export { RawStorage } from "./assembly/storage/raw";
export { RuntimeExtensions, WeightSum } from "./assembly/transaction/extension";
export { Cow } from "./assembly/types/version";
export { hashLength, writeKey } from "./assembly/storage/hasher";
export { StorageItem } from "./assembly/storage/item";
