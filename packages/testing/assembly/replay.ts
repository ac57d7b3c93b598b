// Runs all the steps of a test's block in one runtime call, as an importer runs a block.
import { applyExtrinsic, finalizeBlock, initializeBlock } from "@subsembly/core-executive/internal";
import {
  Bytes,
  codecOf,
  forEachInScope,
  Header,
  Option,
  Origin,
  RuntimeCall,
} from "@subsembly/core-support";
import { RawStorage } from "@subsembly/core-support/internal";
import { CurrentBlock, dispatch, Extrinsic } from "@subsembly/core-system";

/** One thing that a test did in a block. Its parts stay encoded until its turn, as extrinsics do. */
export abstract class TestKitStep {}

export namespace TestKitStep {
  export class Apply extends TestKitStep {
    constructor(readonly extrinsic: Bytes) {
      super();
    }
  }

  export class Dispatch extends TestKitStep {
    constructor(
      readonly origin: Bytes,
      readonly call: Bytes,
      /** Whether the call failed for the author. */
      readonly failed: bool,
    ) {
      super();
    }
  }

  export class Write extends TestKitStep {
    constructor(
      readonly key: Bytes,
      readonly value: Option<Bytes>,
    ) {
      super();
    }
  }
}

export function replayBlock(header: Header, steps: TestKitStep[], finalize: bool): void {
  initializeBlock(header);
  forEachInScope<TestKitStep>(steps, replayStep);
  // A test may have planted another number, and the author's last step reads it from storage.
  if (finalize) finalizeBlock(CurrentBlock.number());
}

function replayStep(step: TestKitStep): void {
  if (step instanceof TestKitStep.Apply) replayExtrinsic(step as TestKitStep.Apply);
  else if (step instanceof TestKitStep.Dispatch) replayDispatch(step as TestKitStep.Dispatch);
  else replayWrite(step as TestKitStep.Write);
}

function replayExtrinsic(step: TestKitStep.Apply): void {
  const applied = applyExtrinsic(step.extrinsic, Extrinsic.decode(step.extrinsic));
  assert(!applied.failed, "An extrinsic that the author took is not valid.");
}

function replayDispatch(step: TestKitStep.Dispatch): void {
  const origin = codecOf<Origin>().decode(step.origin).value;
  const result = dispatch(codecOf<RuntimeCall>().decode(step.call).value, origin);
  assert(result.failed == step.failed, "A call fails for only one of the author and the importer.");
}

function replayWrite(step: TestKitStep.Write): void {
  if (step.value.isSome) RawStorage.set(step.key, step.value.value);
  else RawStorage.remove(step.key);
}
