// Each call of our pallets that can be sent, with its costliest arguments.
import type { SignatureScheme } from "@subsembly/host";
import {
  address,
  Balances,
  Grandpa,
  nested,
  Sudo,
  System,
  Template,
  type Entry,
} from "@subsembly/test-support/calls";
import { blake2_256, twox_64 } from "@subsembly/test-support/hashes";
import { join, NO_BYTES, prefixed, toHex, u128, u32 } from "@subsembly/test-support/scale";
import type { Bytes } from "@subsembly/test-support/scale";
import { alice, signer, type Signer } from "@subsembly/test-support/signers";
import { accountKey, encodeAccount, keyOf } from "@subsembly/test-support/storage";
import { EXISTENTIAL_DEPOSIT as DEPOSIT } from "@subsembly/test-support/storage";
import { FUNDS, sender } from "../runtime/accounts.js";
import { NICKS_INDEX } from "./build.js";
import { ACCOUNT, ENTRY_BYTES, mapKey, OLD_ACCOUNT } from "./state.js";
import type { Senders, Turn, Workload } from "./workload.js";

const NAME = prefixed(new Uint8Array(32).fill(110));
/** Of a call that takes a list. */
const ITEMS = 100;
const LONG_REMARK = 100_000;

const Nicks = {
  set_name: (): Bytes => join(NICKS_INDEX, 0, NAME),
  clear_name: (): Bytes => join(NICKS_INDEX, 1),
  kill_name: (who: Bytes): Bytes => join(NICKS_INDEX, 2, who),
  force_name: (who: Bytes): Bytes => join(NICKS_INDEX, 3, who, NAME),
};

function sendersWith(account: Bytes, at: Senders["at"] = sender): Senders {
  return { at, entriesOf: (id) => [[accountKey(id), account]] };
}

function sendersBy(scheme: SignatureScheme): Senders {
  const made: Signer[] = [];
  const secret = (index: number): string => `0x${toHex(blake2_256(u32(index)))}`;
  return sendersWith(ACCOUNT, (index) => (made[index] ??= signer(scheme, secret(index))));
}

function sendersNamed(nick: Bytes | undefined): Senders {
  const keyFor = (id: Bytes): Bytes => join(keyOf("Nicks.NameOf"), twox_64(id), id);
  return {
    at: sender,
    entriesOf: (id) => [
      [accountKey(id), OLD_ACCOUNT],
      [keyFor(id), nick],
    ],
  };
}

const ordinary = sendersWith(ACCOUNT);
const old = sendersWith(OLD_ACCOUNT);
/** With no reserve, so that the account can end. */
const mortal = sendersWith(encodeAccount({ free: FUNDS, flags: 0n }));
const named = sendersNamed(join(NAME, u128(DEPOSIT)));
/** Earlier blocks may have left them names. */
const unnamed = sendersNamed(undefined);

function sent(name: string, senders: Senders, call: (turn: Turn) => Bytes): Workload {
  return { name, senders, call };
}

function asRoot(name: string, call: (turn: Turn) => Bytes, rest?: Partial<Workload>): Workload {
  return { name: `${name}, by Sudo`, call: (turn) => Sudo.sudo(call(turn)), ...rest };
}

function allButDust({ feeOf }: Turn, call: (amount: bigint) => Bytes): Bytes {
  return call(FUNDS - feeOf(call(FUNDS)) - DEPOSIT / 2n);
}

function listOf<T>(make: () => T): T[] {
  return Array.from({ length: ITEMS }, make);
}

function entryKey({ population }: Turn): Bytes {
  return mapKey("Entries", population.keys(1) % population.size);
}

/** No two are alike, since a node stores equal values once. */
function distinct({ population }: Turn, length: number): Bytes {
  return prefixed(join(u32(population.keys(1)), new Uint8Array(length)));
}

const oldOne = ({ population }: Turn): Bytes => address(population.oldAccount());
const newOne = ({ population }: Turn): Bytes => address(population.unknownAccount());
const target = ({ index }: Turn): Bytes => address(sender(index).id);
const emptyRemark = (): Bytes => System.remark(NO_BYTES);

export const EMPTY_REMARKS: Workload = sent("System.remark, empty", ordinary, emptyRemark);

export const FULL_OF_TRANSFERS: Workload = {
  ...sent("A full block of transfers", ordinary, ({ population }) =>
    Balances.transfer_keep_alive(address(population.account()), DEPOSIT),
  ),
  leastScale: 1,
};

let clearedPrefixes = 0;

export const CALLS: readonly Workload[] = [
  sent("System.remark, empty, by ed25519", sendersBy("ed25519"), emptyRemark),
  sent("System.remark, empty, by ECDSA", sendersBy("ecdsa"), emptyRemark),
  sent("System.remark, 100 KB", ordinary, (turn) => System.remark(distinct(turn, LONG_REMARK))),
  sent("System.remark_with_event, empty", ordinary, () => System.remark_with_event(NO_BYTES)),
  sent("System.remark_with_event, 100 KB", ordinary, (turn) =>
    System.remark_with_event(distinct(turn, LONG_REMARK)),
  ),
  asRoot("System.set_storage, 100 entries", (turn) =>
    System.set_storage(listOf((): Entry => [entryKey(turn), distinct(turn, ENTRY_BYTES)])),
  ),
  asRoot("System.set_storage, 100 KB", (turn) =>
    System.set_storage([[accountKey(newOne(turn), "Unused.Values"), distinct(turn, LONG_REMARK)]]),
  ),
  asRoot(
    "System.kill_storage, 100 keys",
    (turn) => System.kill_storage(listOf(() => entryKey(turn))),
    {
      isLast: true,
    },
  ),
  asRoot(
    "System.kill_prefix",
    ({ population }) => {
      // Each takes most of a 256th of the large map, from its end.
      const prefix = join(keyOf("Costliest.Entries"), 255 - (clearedPrefixes++ % 256));
      return System.kill_prefix(prefix, Math.min(Math.ceil(population.size / 400), 2000));
    },
    { isLast: true },
  ),
  asRoot("System.authorize_upgrade", (turn) => System.authorize_upgrade(blake2_256(newOne(turn)))),
  asRoot("System.authorize_upgrade_without_checks", (turn) =>
    System.authorize_upgrade_without_checks(blake2_256(newOne(turn))),
  ),
  asRoot("Grandpa.note_stalled", ({ index }) => Grandpa.note_stalled(1000n, BigInt(index))),

  ...Object.entries({ "an old": oldOne, "a new": newOne }).flatMap(([kind, to]) => [
    sent(`Balances.transfer_allow_death, with dust, to ${kind} account`, mortal, (turn) => {
      const receiver = to(turn);
      return allButDust(turn, (amount) => Balances.transfer_allow_death(receiver, amount));
    }),
    sent(`Balances.transfer_keep_alive, to ${kind} account`, old, (turn) =>
      Balances.transfer_keep_alive(to(turn), DEPOSIT),
    ),
    sent(`Balances.transfer_all, to ${kind} account`, mortal, (turn) =>
      Balances.transfer_all(to(turn), false),
    ),
  ]),
  sent("Balances.burn, with dust", mortal, (turn) =>
    allButDust(turn, (amount) => Balances.burn(amount, false)),
  ),
  sent("Balances.upgrade_accounts, 100", ordinary, ({ population }) =>
    Balances.upgrade_accounts(listOf(() => population.oldAccount())),
  ),
  asRoot(
    "Balances.force_transfer, with dust",
    (turn) => Balances.force_transfer(target(turn), newOne(turn), FUNDS - DEPOSIT / 2n),
    { planted: mortal },
  ),
  asRoot("Balances.force_unreserve", (turn) => Balances.force_unreserve(oldOne(turn), DEPOSIT)),
  asRoot("Balances.force_set_balance, of an old account", (turn) =>
    Balances.force_set_balance(oldOne(turn), 2n * FUNDS),
  ),
  asRoot("Balances.force_set_balance, of a new account", (turn) =>
    Balances.force_set_balance(newOne(turn), FUNDS),
  ),
  asRoot("Balances.force_adjust_total_issuance", () =>
    Balances.force_adjust_total_issuance(true, 1n),
  ),

  sent("Nicks.set_name", unnamed, Nicks.set_name),
  sent("Nicks.clear_name", named, Nicks.clear_name),
  asRoot("Nicks.kill_name", (turn) => Nicks.kill_name(target(turn)), { planted: named }),
  asRoot("Nicks.force_name", (turn) => Nicks.force_name(oldOne(turn))),

  { name: "Sudo.sudo, of an empty remark", call: () => nested(1, emptyRemark()) },
  { name: "Sudo.sudo, 100 deep", call: () => nested(100, emptyRemark()) },
  { name: "Sudo.sudo_as", call: (turn) => Sudo.sudo_as(oldOne(turn), emptyRemark()) },
  {
    name: "Sudo.sudo_unchecked_weight, of an empty remark at no weight",
    call: () => Sudo.sudo_unchecked_weight(emptyRemark(), [0n, 0n]),
  },
  { name: "Sudo.set_key", call: () => Sudo.set_key(address(alice.id)) },

  sent("Template.do_something", ordinary, ({ index }) => Template.do_something(BigInt(index))),
  sent("Template.cause_error", ordinary, Template.cause_error),
];

/** It must be the very last. Only its first call finds a key, and the others are refused. */
export const REMOVE_KEY: Workload = {
  name: "Sudo.remove_key",
  call: Sudo.remove_key,
  results: /^00/,
  isLast: true,
};
