// vitest loads this in its own process and in each worker, if `coverage.customProviderModule` names it.
import { recorded, startRecording } from "./recording.js";

/** A coverage provider for vitest, which reports the lines of a project's pallets. */
const coverage: {
  getProvider(): Promise<object>;
  startCoverage(): void;
  takeCoverage(): unknown;
} = {
  getProvider: async () => new (await import("./provider.js")).Provider(),
  startCoverage: startRecording,
  takeCoverage: recorded,
};

export default coverage;
