import { DispatchInfo, RuntimeCall, Weight } from "@subsembly/core-support";

/** The weight of a call that runs `call`, in the class of `call`. */
export function wrapping(call: RuntimeCall, own: Weight): DispatchInfo {
  const { callWeight, dispatchClass } = call.info();
  return new DispatchInfo(callWeight.plus(own), dispatchClass);
}
