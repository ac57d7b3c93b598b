// For the core packages and generated code. Anything here may change in any release.
export * from "@subsembly/core-codec/internal";
export { PalletRecord, SessionKey } from "./assembly/composition";
export { moduleError } from "./assembly/dispatch/result";
export * from "./assembly/host/functions";
export { Span, spanOf, takeFixed, takeOptionalBytes, takeSpan } from "./assembly/host/span";
export * from "./assembly/links";
export { flushAll, startCaching } from "./assembly/storage/cache/cache";
export { closeLayer, openLayer } from "./assembly/storage/cache/layers";
export { RawStorage } from "./assembly/storage/raw";
export { RuntimeExtensions } from "./assembly/transaction/extension";
export { Cow } from "./assembly/types/version";
export { writeKey } from "./assembly/storage/hasher";
export { StorageItem } from "./assembly/storage/item";
