// For the executive and generated code. Anything here may change in any release.
export { SystemConfig } from "./assembly/config";
export { depositEvent } from "./assembly/current-block";
export * from "./assembly/lifecycle";
export { checkFilter } from "./assembly/system";
export { totalWeight } from "./assembly/limits";
export { limitsProofSize, warmAccount } from "./assembly/metering";
