// Types with one variant for each pallet. The builder derives their shapes from the runtime, and
// a value is its own encoding.
import { Bytes } from "@subsembly/core-codec";
import { freezeReasonCount, holdReasonCount } from "../links";
import { H256 } from "./primitives";

/**
 * As an event's first parameter, the hashes under which `System.EventTopics` indexes the event.
 * @builtin topics
 */
export type Topics = H256[];

/**
 * An event of any pallet.
 * @builtin event
 */
export class RuntimeEvent extends Bytes {}

/**
 * Why a pallet holds funds. Pallets get theirs from their `HoldReasons` namespace.
 * @builtin holdReason
 */
export class RuntimeHoldReason extends Bytes {
  /** How many reasons the runtime's pallets declare. */
  static count(): u32 {
    return holdReasonCount();
  }
}

/**
 * Why a pallet freezes funds. Pallets get theirs from their `FreezeReasons` namespace.
 * @builtin freezeReason
 */
export class RuntimeFreezeReason extends Bytes {
  /** How many reasons the runtime's pallets declare. */
  static count(): u32 {
    return freezeReasonCount();
  }
}
