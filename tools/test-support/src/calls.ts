// The template's calls, encoded by their recorded indices and not by the metadata under test.
import { compact, join, prefixed, u128, u32, u64, vector, type Bytes } from "./scale.js";

export type Weight = readonly [refTime: bigint, proofSize: bigint];
export type Entry = readonly [key: Bytes, value: Bytes];

/** `MultiAddress::Id`. */
export const address = (id: Bytes): Bytes => join(0, id);
export const encodeWeight = ([time, proof]: Weight): Bytes => join(compact(time), compact(proof));

export const System = {
  remark: (text: Bytes): Bytes => join(0, 0, prefixed(text)),
  set_heap_pages: (pages: bigint): Bytes => join(0, 1, u64(pages)),
  set_code: (code: Bytes): Bytes => join(0, 2, prefixed(code)),
  set_code_without_checks: (code: Bytes): Bytes => join(0, 3, prefixed(code)),
  set_storage: (entries: readonly Entry[]): Bytes =>
    join(0, 4, vector(entries.map((entry) => join(...entry.map(prefixed))))),
  kill_storage: (keys: readonly Bytes[]): Bytes => join(0, 5, vector(keys.map(prefixed))),
  kill_prefix: (prefix: Bytes, subkeys: number): Bytes =>
    join(0, 6, prefixed(prefix), u32(subkeys)),
  remark_with_event: (text: Bytes): Bytes => join(0, 7, prefixed(text)),
  authorize_upgrade: (hash: Bytes): Bytes => join(0, 9, hash),
  authorize_upgrade_without_checks: (hash: Bytes): Bytes => join(0, 10, hash),
  apply_authorized_upgrade: (code: Bytes): Bytes => join(0, 11, prefixed(code)),
};

export const Timestamp = {
  set: (now: bigint): Bytes => join(1, 0, compact(now)),
};

export const Grandpa = {
  /** The proof of key ownership has no values, so neither report can be decoded. */
  report_equivocation: (proof: Bytes): Bytes => join(3, 0, proof),
  report_equivocation_unsigned: (proof: Bytes): Bytes => join(3, 1, proof),
  note_stalled: (delay: bigint, best: bigint): Bytes => join(3, 2, u32(delay), u32(best)),
};

export const Balances = {
  transfer_allow_death: (to: Bytes, value: bigint): Bytes => join(4, 0, to, compact(value)),
  force_transfer: (from: Bytes, to: Bytes, value: bigint): Bytes =>
    join(4, 2, from, to, compact(value)),
  transfer_keep_alive: (to: Bytes, value: bigint): Bytes => join(4, 3, to, compact(value)),
  transfer_all: (to: Bytes, keepAlive: boolean): Bytes => join(4, 4, to, Number(keepAlive)),
  force_unreserve: (who: Bytes, amount: bigint): Bytes => join(4, 5, who, u128(amount)),
  upgrade_accounts: (ids: readonly Bytes[]): Bytes => join(4, 6, vector(ids)),
  force_set_balance: (who: Bytes, free: bigint): Bytes => join(4, 8, who, compact(free)),
  force_adjust_total_issuance: (decrease: boolean, delta: bigint): Bytes =>
    join(4, 9, Number(decrease), compact(delta)),
  burn: (value: bigint, keepAlive: boolean): Bytes =>
    join(4, 10, compact(value), Number(keepAlive)),
};

export const Sudo = {
  sudo: (call: Bytes): Bytes => join(6, 0, call),
  sudo_unchecked_weight: (call: Bytes, weight: Weight): Bytes =>
    join(6, 1, call, encodeWeight(weight)),
  set_key: (who: Bytes): Bytes => join(6, 2, who),
  sudo_as: (who: Bytes, call: Bytes): Bytes => join(6, 3, who, call),
  remove_key: (): Bytes => join(6, 4),
};

export const Template = {
  do_something: (value: bigint): Bytes => join(7, 0, u32(value)),
  cause_error: (): Bytes => join(7, 1),
};

/** The call inside `depth` calls of `sudo`. */
export function nested(depth: number, call: Bytes): Bytes {
  return join(Buffer.alloc(depth * 2, Sudo.sudo(new Uint8Array())), call);
}
