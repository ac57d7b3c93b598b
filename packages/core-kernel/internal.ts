// For the core packages and generated code. Anything here may change in any release.
export { numberedKey, startSettingAside, takeAside } from "./assembly/cache/aside";
export {
  flushAll,
  flushUnder,
  releasePrefix,
  skipWriteBack,
  trimCache,
  writeFromRoom,
  writeNumbered,
} from "./assembly/cache/cache";
export {
  closeLayer,
  hasRoomForLayer,
  isInLayer,
  layerDepth,
  openHostLayers,
  openLayer,
} from "./assembly/cache/layers";
export { recall, remember } from "./assembly/cache/recent";
export { Entry, entryFor, roomForKey, startCaching } from "./assembly/cache/table";
export { MAX_SHORT_LENGTH, twox64OfShort } from "./assembly/cache/xxhash";
export {
  abortIfContained,
  Fault,
  raiseError,
  refuseBlock,
  trapForFailure,
} from "./assembly/failure/raise";
export { describeFailure, logFailure, spanOfText } from "./assembly/failure/report";
export {
  actFor,
  attempt,
  attemptInLayer,
  lastError,
  lastFault,
  noteError,
  settle,
} from "./assembly/failure/units";
export * from "./assembly/host/functions";
export { requireWorker, startWorker } from "./assembly/host/worker";
export {
  moveResult,
  releaseSpan,
  Span,
  spanOf,
  takeFixed,
  takeOptionalBytes,
  takeSpan,
  viewOptionalBytes,
} from "./assembly/host/span";
export { bytesInUse, NO_CEILING, setCeiling } from "./assembly/memory/arena";
export {
  closeScope,
  keepInScope,
  keptInScope,
  leaveScope,
  noteStep,
  openScope,
  payForKept,
} from "./assembly/memory/scopes";
export {
  addToAllowance,
  beginCall,
  enforceProofs,
  Enforcement,
  inheritBudget,
  budgetDepth,
  isProofLimited,
  LastUse,
  openBudget,
  MEASURING_TIME,
  proofLeft,
  timeLeft,
  Totals,
} from "./assembly/meter/budgets";
export {
  now,
  pauseMeter,
  resumeMeter,
  spend,
  spendEach,
  spendOnHash,
  spendOnSignature,
} from "./assembly/meter/clock";
export { Price } from "./assembly/meter/prices";
export { reportStage, reportUse } from "./assembly/meter/reports";
export * from "./assembly/meter/storage";
