// For generated code and the test kit. Anything here may change in any release.
export { parseAddress, printAddress } from "./assembly/addresses";
export { closeInput, openInput, output } from "./assembly/entry";
export { migrate } from "./assembly/storage-versions";
export { finalizeBlock, initializeBlock } from "./assembly/block";
export { applyExtrinsic } from "./assembly/transaction";
