// For Subsembly's own tools. Anything here may change in any release.
export { authorBlock, openingHeader } from "./chain/author.js";
export { earliestTime, slotDurationOf } from "./chain/clock.js";
export { apiVersionIn, Executor } from "./chain/executor.js";
export { decodeHeader } from "./chain/header.js";
export { checkImport } from "./chain/import.js";
export { CODE, storagePrefix } from "./chain/keys.js";
export { withBestState } from "./database/database.js";
export { readFile } from "./genesis.js";
