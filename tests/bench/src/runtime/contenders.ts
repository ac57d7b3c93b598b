import { readCode } from "@subsembly/test-support/projects";
import { code, runtime } from "@subsembly/test-support/runtimes";
import type { Bytes } from "@subsembly/test-support/scale";
import { Runtime } from "@subsembly/host";

export interface Contender {
  readonly name: string;
  readonly code: Bytes;
  readonly runtime: Runtime;
}

const { FRAME_RUNTIME } = process.env;

export const NEEDS_FRAME = "needs FRAME_RUNTIME";

const frameCode: Bytes | undefined = FRAME_RUNTIME
  ? readCode(FRAME_RUNTIME, "Correct FRAME_RUNTIME, or leave it unset.")
  : undefined;

export const ours: Contender = { name: "ours", code, runtime };

/** Ours, then the Rust build if there is one. */
export const contenders: readonly Contender[] = frameCode
  ? [ours, { name: "FRAME", code: frameCode, runtime: new Runtime(frameCode) }]
  : [ours];
