import "./assembly/extensions/chain";
import "./assembly/extensions/mortality";
import "./assembly/extensions/sender";
import "./assembly/extensions/weight";
import "./assembly/frame-weights";
import "./assembly/genesis";
import "./assembly/weights";

export { Accounts } from "./assembly/accounts";
export { CurrentBlock } from "./assembly/current-block";
export { Extrinsic } from "./assembly/extrinsic";
export { BlockLength, BlockWeights, PerDispatchClass, WeightsPerClass } from "./assembly/limits";
export { extrinsicsRootOf } from "./assembly/roots";
export { dispatch, System } from "./assembly/system";
export { TestSetters } from "./assembly/test-setters";
export { AccountData, AccountInfo, EventRecord, Phase } from "./assembly/types";
export { submitUnsigned, SystemCalls } from "./assembly/unsigned";
export { storeCode } from "./assembly/upgrades";
