// For the core packages and generated code. Anything here may change in any release.
export { JsonReader } from "./assembly/json/reader";
export { jsonString } from "./assembly/json/string";
export { compareMemory, copyMemory } from "./assembly/memory";
export { placeholder } from "./assembly/placeholder";
