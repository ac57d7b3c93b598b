// For Subsembly's own tools. Anything here may change in any release.
export { checkConfig, loadConfig, type LoadedConfig } from "./config/load.js";
export { placeOfFile } from "./errors.js";
export type { ProjectFiles } from "./model/project.js";
export { prepareRuntime, type PreparedRuntime } from "./prepare.js";
