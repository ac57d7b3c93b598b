// For Subsembly's own tools. Anything here may change in any release. It is the part of the builder
// that loads no compiler, which is all that a config and a test with a kept build need.
export { checkConfig, loadConfig, type LoadedConfig } from "./config/load.js";
export { placeOfKey } from "./config/places.js";
export { presetJson } from "./config/presets.js";
export { defineRuntime } from "./define.js";
export { BuildError, placeOfFile } from "./errors.js";
export { probe, recordInputs, stillHolds, type Input } from "./inputs.js";
