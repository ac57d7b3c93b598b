// Calls whose writes are dropped, with random arguments.
import { clockData, encodeInherentData } from "@subsembly/chain/internal";
import { SLOT_DURATION } from "@subsembly/test-support/template-block";
import { encodeWeight } from "@subsembly/test-support/calls";
import { mutate } from "@subsembly/test-support/random";
import {
  clamp,
  join,
  NO_BYTES,
  option,
  prefixed,
  u32,
  u64,
  U64_MAX,
  unprefixed,
  utf8,
  vector,
} from "@subsembly/test-support/scale";
import type { Bytes } from "@subsembly/test-support/scale";
import type { Values } from "./values.js";

export type Query = readonly [api: string, input: Bytes];

export function randomQuery(values: Values): Query {
  const { random } = values;
  const payment = random.pick(["TransactionPaymentApi", "TransactionPaymentCallApi"]);
  const constant = [
    ...["AuraApi_slot_duration", "AuraApi_authorities"],
    ...["GrandpaApi_grandpa_authorities", "GrandpaApi_current_set_id"],
  ];
  const keys = (): Bytes => prefixed(random.bytes(random.pick([0, 32, 63, 64, 64, 65, 96])));
  const seed = (): Bytes => option(random.chance(0.8) ? prefixed(utf8("//Test")) : undefined);
  const report = (): Bytes => join(values.equivocationProof(), prefixed(random.bytes(3)));
  const [api, input] = random.weighted<Query>([
    [8, () => [random.pick(constant), NO_BYTES]],
    [4, () => ["AccountNonceApi_account_nonce", values.id()]],
    [3, () => [`${payment}_query_weight_to_fee`, encodeWeight(values.weight())]],
    [2, () => [`${payment}_query_length_to_fee`, u32(values.u32())]],
    [1, () => ["SessionKeys_decode_session_keys", keys()]],
    [0.1, () => ["SessionKeys_generate_session_keys", seed()]],
    [1, () => ["GrandpaApi_generate_key_ownership_proof", join(u64(random.bits(64)), values.id())]],
    [1, () => ["GrandpaApi_submit_report_equivocation_unsigned_extrinsic", report()]],
  ]);
  const mutable = api !== "SessionKeys_generate_session_keys";
  return [api, mutable && random.chance(0.15) ? mutate(random, input) : input];
}

export function feeQuery({ random }: Values, extrinsic: Bytes, call: Bytes): Query {
  const length = u32(random.chance(0.7) ? extrinsic.length : random.bits(32));
  return random.pick<Query>([
    ["TransactionPaymentApi_query_info", join(extrinsic, length)],
    ["TransactionPaymentApi_query_fee_details", join(extrinsic, length)],
    ["TransactionPaymentCallApi_query_call_info", join(call, length)],
    ["TransactionPaymentCallApi_query_call_fee_details", join(call, length)],
  ]);
}

export function clockAt(now: bigint): Bytes {
  return encodeInherentData(clockData(now, now / SLOT_DURATION));
}

/** Inherent data from a clock that is about `now`, or data that is missing, odd or spoilt. */
export function oddInherentData({ random }: Values, now: bigint): Bytes {
  const drift = random.near(random.pick([0n, -3000n, -30_000n, 30_000n, -random.bits(20)]));
  const clock = random.chance(0.9) ? clamp(now + drift, U64_MAX) : random.pick([0n, U64_MAX]);
  const time = (data: Bytes): Bytes => encodeInherentData({ timstap0: data });
  // A record cannot hold an identifier twice, so two lists of one entry are joined.
  const twice = (first: Bytes, second: Bytes): Bytes =>
    vector([time(first), time(second)].map(unprefixed));
  return random.weighted([
    [12, () => clockAt(clock)],
    [1, () => encodeInherentData({})],
    [1, () => encodeInherentData({ timstap0: u64(clock), sysi1337: random.bytes(9) })],
    [1, () => twice(u64(clock + 70_000n), u64(clock))],
    [1, () => time(join(u64(clock), 0).subarray(0, random.pick([0, 7, 9])))],
    [1, () => mutate(random, clockAt(clock))],
  ]);
}
