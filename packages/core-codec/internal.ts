// For the core packages and generated code. Anything here may change in any release.
export { decodeAgain, decodeBuilt } from "./assembly/again";
export { copyOf } from "./assembly/bytes";
export * from "./assembly/composite";
export * from "./assembly/faithful";
export * from "./assembly/json/composite";
export { JsonReader } from "./assembly/json/reader";
export { jsonString } from "./assembly/json/string";
export { copyMemory, equal32, equalMemory } from "./assembly/memory";
export { isExactly, placeholder } from "./assembly/placeholder";
export { loadU128, storeU128 } from "./assembly/u128";
