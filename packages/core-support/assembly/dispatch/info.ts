import { Weight } from "./weight";

/**
 * Which share of a block a call draws on.
 * @path frame_support::dispatch::DispatchClass
 */
export enum DispatchClass {
  /** Users' calls. */
  Normal,
  /** Calls that run the chain. They have reserved room and a higher priority. */
  Operational,
  /** Inherents, which go in however full the block is. */
  Mandatory,
}

/** What is known of a call before it runs. */
export class DispatchInfo {
  readonly totalWeight: Weight;

  constructor(
    readonly callWeight: Weight,
    readonly dispatchClass: DispatchClass = DispatchClass.Normal,
    readonly paysFee: bool = true,
    readonly extensionWeight: Weight = Weight.zero(),
  ) {
    this.totalWeight = callWeight.plus(extensionWeight);
  }

  static operational(weight: Weight): DispatchInfo {
    return new DispatchInfo(weight, DispatchClass.Operational);
  }

  static mandatory(weight: Weight): DispatchInfo {
    return new DispatchInfo(weight, DispatchClass.Mandatory);
  }
}
