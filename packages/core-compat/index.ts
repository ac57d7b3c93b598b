export { u128 } from "as-bignum/assembly";
export {
  Bool,
  BoolArray,
  Byte,
  ByteArray,
  BytesReader,
  Codec,
  CompactInt,
  Hash,
  Int16,
  Int32,
  Int64,
  Int8,
  ScaleMap,
  ScaleString,
  StringArray,
  UInt128,
  UInt128Array,
  UInt16,
  UInt32,
  UInt64,
  UInt8,
} from "as-scale-codec/assembly";
export { AccountId } from "@subsembly/core-support";
export * from "./assembly/aliases";
export { ResponseCodes } from "./assembly/responses";
export { StorageEntry } from "./assembly/storage-entry";
