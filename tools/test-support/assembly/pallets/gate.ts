// Lets a test make a call as any origin.
import { AccountId, DispatchResult, Origin, RuntimeCall } from "@subsembly/core-support";
import { dispatch } from "@subsembly/core-system";

export class Gate {
  /** @call_index 0 */
  static enter(_who: AccountId, asOrigin: Origin, call: RuntimeCall): DispatchResult {
    return dispatch(call, asOrigin);
  }

  static bypass(_who: AccountId, asOrigin: Origin, call: RuntimeCall): DispatchResult {
    return call.dispatchBypassFilter(asOrigin);
  }
}
