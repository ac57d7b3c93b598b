// Transactions of every kind that the template takes or refuses, each with the fate that it must have.
import {
  address,
  Balances,
  Sudo,
  System,
  Template,
  Timestamp,
} from "@subsembly/test-support/calls";
import { bare, general, mortalEra, signed, type Terms } from "@subsembly/test-support/extrinsics";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { join, prefixed, u32, unprefixed, type Bytes } from "@subsembly/test-support/scale";
import { alice, signer, type Signer } from "@subsembly/test-support/signers";
import { UNIT } from "./peer.js";

export const SENDERS: Signer[] = (["sr25519", "ed25519", "ecdsa"] as const).flatMap((scheme) =>
  [1, 2, 3, 4].map((number) => signer(scheme, `//Sender${number}`)),
);
const pauper = signer("sr25519", "//Pauper");

/** A number is the code of the pool's refusal. */
export type Fate = "succeeds" | "fails" | "waits" | number;

export interface Mixed {
  readonly kind: string;
  readonly fate: Fate;
  readonly sender: number;
  readonly bytes: Bytes;
}

interface Tools {
  /** Differs for each transaction, as `pay` and `stranger` do. */
  readonly serial: number;
  readonly pay: Bytes;
  readonly stranger: Bytes;
  readonly terms: Terms;
  sign(call: Bytes, terms?: Partial<Terms>): Bytes;
}

const KINDS: [kind: string, fate: Fate, make: (tools: Tools) => Bytes][] = [
  ["a transfer to a new account", "succeeds", ({ sign, pay }) => sign(pay)],
  [
    "a transfer to an old account",
    "succeeds",
    ({ sign }) => sign(Balances.transfer_keep_alive(address(alice.id), UNIT)),
  ],
  ["a tip", "succeeds", ({ sign, pay }) => sign(pay, { tip: UNIT })],
  ["a mortal one", "succeeds", ({ sign, pay }) => sign(pay, { era: mortalEra(1024, 0).era })],
  [
    "a remark",
    "succeeds",
    ({ sign, serial }) => sign(System.remark_with_event(new Uint8Array(serial * 8))),
  ],
  ["a burn", "succeeds", ({ sign }) => sign(Balances.burn(UNIT, true))],
  [
    "a local pallet's call",
    "succeeds",
    ({ sign, serial }) => sign(Template.do_something(BigInt(serial))),
  ],
  [
    "too much",
    "fails",
    ({ sign, stranger }) => sign(Balances.transfer_allow_death(stranger, 2n ** 100n)),
  ],
  [
    "too little to open an account",
    "fails",
    ({ sign, stranger }) => sign(Balances.transfer_allow_death(stranger, 1n)),
  ],
  ["sudo without the key", "fails", ({ sign, pay }) => sign(Sudo.sudo(pay))],
  [
    "a call for root",
    "fails",
    ({ sign, stranger }) => sign(Balances.force_set_balance(stranger, UNIT)),
  ],
  [
    "a nonce far ahead",
    "waits",
    ({ sign, pay, serial }) => sign(pay, { nonce: BigInt(10_000 + 2 * serial) }),
  ],
  ["a used nonce", 1010, ({ pay, terms }) => signed(alice, pay, { ...terms, nonce: 0n })],
  ["another's signature", 1010, ({ sign, pay }) => sign(pay, { address: address(alice.id) })],
  ["another chain's", 1010, ({ sign, pay }) => sign(pay, { genesisHash: new Uint8Array(32) })],
  ["another version's", 1010, ({ sign, pay }) => sign(pay, { specVersion: 99 })],
  ["no money for the fee", 1010, ({ pay, terms }) => signed(pauper, pay, terms)],
  ["an inherent", 1010, ({ serial }) => bare(Timestamp.set(BigInt(serial)))],
  ["no origin", 1010, ({ pay, terms }) => general(pay, terms)],
  ["no signature", 1011, ({ pay }) => bare(pay)],
  ["a metadata hash", 1011, ({ sign, pay }) => sign(pay, { metadataMode: 1 })],
  ["an unknown call", 1002, ({ sign, serial }) => sign(join(200, 0, u32(serial)))],
  ["one cut short", 1002, ({ sign, pay }) => prefixed(unprefixed(sign(pay)).slice(0, -1))],
  ["noise", 1002, ({ serial }) => prefixed(join(0x84, blake2_256(u32(serial))))],
];

/** The senders must have nonce 0, and Alice a higher one. */
export function mixedTransactions(count: number, genesisHash: Bytes): Mixed[] {
  const nonces = SENDERS.map(() => 0n);
  return Array.from({ length: count }, (_, serial) => {
    const [kind, fate, make] = KINDS[serial % KINDS.length]!;
    // Shifts with each round, so that every sender sends every kind.
    const sender = (serial + Math.floor(serial / KINDS.length)) % SENDERS.length;
    const terms = { nonce: nonces[sender]!, genesisHash };
    if (fate === "succeeds" || fate === "fails") nonces[sender]!++;
    const stranger = address(blake2_256(u32(serial)));
    const bytes = make({
      serial,
      stranger,
      terms,
      pay: Balances.transfer_allow_death(stranger, UNIT),
      sign: (call, own) => signed(SENDERS[sender]!, call, { ...terms, ...own }),
    });
    return { kind, fate, sender, bytes };
  });
}
