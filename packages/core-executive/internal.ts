// For generated code. Anything here may change in any release.
export { parseAddress, printAddress } from "./assembly/addresses";
export { closeInput, openInput, output } from "./assembly/entry";
export { migrate } from "./assembly/storage-versions";
