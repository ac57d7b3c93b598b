import {
  DispatchOutcome,
  Header,
  Option,
  Origin,
  RuntimeCall,
  Weight,
} from "@subsembly/core-support";
import { dispatch } from "@subsembly/core-system";
import "./reports";
import { replayBlock, TestKitStep } from "./replay";

/** Makes this a pallet. It has no calls, storage or hooks. */
export class TestKitHooks {}

export class DispatchReport {
  constructor(
    readonly outcome: DispatchOutcome,
    readonly actualWeight: Option<Weight>,
    readonly paysFee: bool,
  ) {}
}

/** @runtime_api 1 */
export class TestKitApi {
  /** Runs a call for any origin, with no signature, fee or nonce. */
  static dispatch(origin: Origin, call: RuntimeCall): DispatchReport {
    const result = dispatch(call, origin);
    const weight = result.actualWeight;
    return new DispatchReport(
      result.toOutcome(),
      weight ? Option.some<Weight>(weight) : Option.none<Weight>(),
      result.paysFee,
    );
  }

  /** Starts a block, takes its steps and may end it, all on one instance. */
  static replay(header: Header, steps: TestKitStep[], finalize: bool): void {
    replayBlock(header, steps, finalize);
  }
}
