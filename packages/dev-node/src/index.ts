export { withChainState, type ChainStateOptions, type StateBlock } from "./chain-state.js";
export { DevNodeError } from "./errors.js";
export type { DevNodeOptions } from "./options.js";
export { startDevNode, type DevNode } from "./start.js";
