// For the builder and generated code. Anything here may change in any release.
export * from "./assembly/adapters";
export { resultOfResponse } from "./assembly/responses";
