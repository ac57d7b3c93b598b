import {
  Balances,
  Grandpa,
  nested,
  Sudo,
  System,
  Template,
  Timestamp,
} from "@subsembly/test-support/calls";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { clamp, equal, join, U128_MAX, utf8, type Bytes } from "@subsembly/test-support/scale";
import { keyOf, readNumber, type Account } from "@subsembly/test-support/storage";
import { looseKey, PALLETS, plant } from "./plants.js";
import { CODES, type Values } from "./values.js";

/** Who a call runs as, with the balance that will be left once the fee is paid. */
export interface Caller {
  readonly id: Bytes;
  readonly account: Account;
}

/** Mostly calls that an ordinary account may make. */
export function userCall(values: Values, caller: Caller): Bytes {
  const { random } = values;
  const to = random.chance(0.07) ? caller.id : values.id();
  const amount = (): bigint => values.amount(caller.account, values.account(to));
  return random.weighted([
    [16, () => Balances.transfer_allow_death(values.address(to), amount())],
    [16, () => Balances.transfer_keep_alive(values.address(to), amount())],
    [4, () => Balances.transfer_all(values.address(to), random.chance(0.5))],
    [6, () => Balances.burn(amount(), random.chance(0.5))],
    [4, () => Balances.upgrade_accounts(random.list(random.pick([1, 4, 12]), () => values.id()))],
    [2, () => System.remark(values.text())],
    [2, () => System.remark_with_event(values.text())],
    [1.5, () => applyUpgrade(values)],
    [2, () => Template.do_something(values.u32())],
    [2, () => Template.cause_error()],
    [2, () => rootCall(values)],
    [1, () => sudoCall(values, caller)],
    [0.4, () => Timestamp.set(readNumber(values.storage, "Timestamp.Now", 8) + random.bits(13))],
    [0.1, () => Grandpa.report_equivocation(values.equivocationProof())],
    [0.1, () => Grandpa.report_equivocation_unsigned(values.equivocationProof())],
  ]);
}

export function applyUpgrade({ random, storage }: Values): Bytes {
  const hash = storage.get(keyOf("System.AuthorizedUpgrade"))?.subarray(0, 32);
  const authorized = CODES.find((code) => equal(blake2_256(code), hash));
  return System.apply_authorized_upgrade(
    authorized && random.chance(0.8) ? authorized : random.pick(CODES),
  );
}

function rootCall(values: Values): Bytes {
  const { random } = values;
  const [who, to] = [values.id(), values.id()];
  const account = values.account(who);
  const hash = (): Bytes => blake2_256(random.pick(CODES));
  const around = (...edges: bigint[]): bigint =>
    random.chance(0.5) ? clamp(random.near(random.pick(edges)), U128_MAX) : values.balance();
  const total = values.issuance();
  const active = total - readNumber(values.storage, "Balances.InactiveIssuance", 16);
  const transfer = (): Bytes => {
    const amount = values.amount(account, values.account(to));
    return Balances.force_transfer(values.address(who), values.address(to), amount);
  };
  const delta = (): bigint => around(0n, total, active, U128_MAX - total);
  return random.weighted([
    [16, () => System.set_storage(random.list(4, () => plant(values)))],
    [3, () => System.kill_storage(random.list(3, () => plant(values)[0]))],
    [3, () => System.kill_prefix(prefix(values), random.pick([0, 1, 2, 5, 100, 2 ** 32 - 1]))],
    [1, () => System.set_heap_pages(random.bits(64))],
    [0.7, () => System.set_code(random.pick(CODES))],
    [0.2, () => System.set_code_without_checks(random.pick(CODES))],
    [1.5, () => System.authorize_upgrade(hash())],
    [0.7, () => System.authorize_upgrade_without_checks(hash())],
    [1, () => Grandpa.note_stalled(values.u32(), values.u32())],
    [10, transfer],
    [12, () => Balances.force_set_balance(values.address(who), values.balance())],
    [6, () => Balances.force_unreserve(values.address(who), around(account.reserved, 0n))],
    [4, () => Balances.force_adjust_total_issuance(random.chance(0.5), delta())],
  ]);
}

function prefix(values: Values): Bytes {
  const { random } = values;
  const maps = ["System.BlockHash", "System.ExtrinsicData", "System.Events", "Balances.Locks"];
  return random.weighted([
    [6, () => looseKey(values)],
    [1, () => utf8(random.pick([":", ":c", ":code", ":child_storage:", ":extrinsic"]))],
    [3, () => keyOf(random.pick(maps))],
    [2, () => join(keyOf("System.Account"), random.below(256))],
    [2, () => keyOf(random.pick(PALLETS))],
  ]);
}

/** Calls for the holder of the sudo key. */
export function sudoCall(values: Values, caller: Caller): Bytes {
  const { random } = values;
  const inner = (): Bytes =>
    random.weighted([
      [20, () => rootCall(values)],
      [2, () => userCall(values, caller)],
      [2, () => sudoCall(values, caller)],
    ]);
  const impersonate = (): Bytes => {
    const id = random.chance(0.1) ? caller.id : values.id();
    const them = id === caller.id ? caller : { id, account: values.account(id) };
    const call = random.chance(0.9) ? userCall(values, them) : sudoCall(values, them);
    return Sudo.sudo_as(values.address(id), call);
  };
  return random.weighted([
    [60, () => Sudo.sudo(inner())],
    [8, () => Sudo.sudo_unchecked_weight(inner(), values.weight())],
    [30, impersonate],
    [1.5, () => Sudo.set_key(values.address())],
    [0.2, () => Sudo.remove_key()],
    [0.5, () => nested(random.pick([3, 50, 252, 253, 254, 255, 256, 257]), inner())],
  ]);
}
