// For Subsembly's own tools. Anything here may change in any release.
export { checkConfig, loadConfig, type LoadedConfig } from "./config/load.js";
export { placeOfFile, suggest } from "./errors.js";
export { prepareRuntime, type PreparedRuntime, type PrepareOptions } from "./prepare.js";
