// For the `subsembly` command. Anything here may change in any release.
export { runBenchmarks } from "./benchmark/run.js";
