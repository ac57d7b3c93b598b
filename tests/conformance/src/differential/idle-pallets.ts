// The Rust build is the template plus Session (8) and ValidatorManager (9). Every allowance that
// is made for them is in this file.
import type { PalletVariant } from "../metadata.js";
import { equal, join, utf8, type Bytes } from "@subsembly/test-support/scale";
import { keyOf } from "@subsembly/test-support/storage";

const NAMES = ["Session", "ValidatorManager"];
const EMPTY_CONFIG = `"session":{"keys":[],"nonAuthorityKeys":[]},"validatorManager":{"initialValidators":[]},`;
const SESSION_LENGTH = 3600;

/** Before migrations, FRAME charges each pallet one read. This is the ref time of their two. */
export const IDLE_UPGRADE_WEIGHT = 50_000_000n;

/** Their genesis config is required, and writes four keys even when it is empty. */
export function withIdleConfig(json: Bytes): Bytes {
  const start = json.indexOf("{".charCodeAt(0)) + 1;
  return join(json.subarray(0, start), utf8(EMPTY_CONFIG), json.subarray(start));
}

export function isIdleKey(key: Bytes): boolean {
  return NAMES.some((name) => equal(key.subarray(0, 16), keyOf(name)));
}

/** Session wakes up in such a block, so a chain ends before it. */
export function startsSession(blockNumber: number): boolean {
  return blockNumber % SESSION_LENGTH === 0;
}

/** A mutation can turn a call into one of theirs. Such a call is not sent. */
export function isIdleCall(call: PalletVariant): boolean {
  const inner = call.type === "Sudo" ? (call.value.value?.call as PalletVariant) : undefined;
  return inner ? isIdleCall(inner) : NAMES.includes(call.type);
}
