// For the core packages and generated code. Anything here may change in any release.
export * from "@subsembly/core-codec/internal";
export { PalletRecord, SessionKey } from "./assembly/composition";
export { moduleError } from "./assembly/dispatch/result";
export * from "./assembly/host/functions";
export { Span, spanOf, takeFixed, takeOptionalBytes, takeSpan } from "./assembly/host/span";
export * from "./assembly/links";
export { keepInScope, keptInScope } from "./assembly/memory/arena";
export { flushAll, skipWriteBack, trimCache } from "./assembly/storage/cache/cache";
export { startCaching } from "./assembly/storage/cache/table";
export { closeLayer, openLayer } from "./assembly/storage/cache/layers";
export { drainNumbered } from "./assembly/storage/drain";
export { RawStorage } from "./assembly/storage/raw";
export { RuntimeExtensions } from "./assembly/transaction/extension";
export { Cow } from "./assembly/types/version";
export { writeKey } from "./assembly/storage/hasher";
export { StorageItem } from "./assembly/storage/item";
