export { Bytes } from "./assembly/bytes";
export { Codec } from "./assembly/codec";
export { Bound, BoundedBytes, BoundedVec, Compact, WeakBoundedVec } from "./assembly/markers";
export { Option } from "./assembly/option";
export { Reader } from "./assembly/reader";
export { Result } from "./assembly/result";
export { Pair, Triple, Unit } from "./assembly/tuples";
export { u128 } from "./assembly/u128";
export { Writer } from "./assembly/writer";
