import { secp256k1 } from "@noble/curves/secp256k1.js";
import { System } from "@subsembly/test-support/calls";
import {
  bare,
  general,
  mortalEra,
  signed,
  SPEC_VERSION,
  type Terms,
} from "@subsembly/test-support/extrinsics";
import { mutate, Random } from "@subsembly/test-support/random";
import { clamp, equal, join, prefixed, unprefixed, unsigned } from "@subsembly/test-support/scale";
import { readUnsigned, U128_MAX, U32_MAX, type Bytes } from "@subsembly/test-support/scale";
import type { Signer } from "@subsembly/test-support/signers";
import {
  EXISTENTIAL_DEPOSIT as ED,
  keyOf,
  readBlockHash,
  readNumber,
} from "@subsembly/test-support/storage";
import { applyUpgrade, sudoCall, userCall } from "./random-calls.js";
import { LENGTH_LIMITS, SIGNERS, Values } from "./values.js";

export interface Candidate {
  readonly extrinsic: Bytes;
  readonly call: Bytes;
  /** Its format, and what was done to spoil it. */
  readonly kind: string;
}

/** Asks the runtimes for the fee of an extrinsic, without its tip. */
export type FeeQuery = (extrinsic: Bytes) => bigint;

export function randomExtrinsic(values: Values, feeOf: FeeQuery): Candidate {
  const { random } = values;
  const sudoKey = values.storage.get(keyOf("Sudo.Key"));
  const holder = SIGNERS.find(({ id }) => equal(id, sudoKey));
  const asSudo = holder !== undefined && random.chance(isFunded(values, holder) ? 0.4 : 0.02);
  const signer = asSudo ? holder : pickSigner(values);
  const account = values.account(signer.id);

  // The call is drawn twice from one seed. The first gives the fee, and the second can then spend
  // exactly what the fee leaves.
  const seed = random.u32();
  const drawCall = (free: bigint): Bytes => {
    const drawn = new Values(new Random(seed), values.storage);
    if (drawn.random.chance(0.0004)) return hugeRemark(drawn);
    return (asSudo ? sudoCall : userCall)(drawn, { id: signer.id, account: { ...account, free } });
  };
  const plain = { ...lifetime(values), nonce: account.nonce };
  const forger = { ...signer, sign: (): Bytes => blankSignature(signer) };
  const feeWith = (tip: bigint): bigint =>
    feeOf(signed(forger, drawCall(account.free), { ...plain, tip }));
  const edge = (): bigint => account.free - random.pick([0n, ED, ED, account.frozen]);
  const tip = clamp(
    random.weighted([
      [70, () => 0n],
      [25, () => random.bits(34)],
      [2, () => values.balance()],
      [asSudo ? 0.2 : 2, () => random.near(edge() - feeWith(account.free))],
    ]),
    U128_MAX,
  );
  const call = drawCall(clamp(account.free - feeWith(tip) - tip, U128_MAX));
  const terms = { ...plain, tip };

  const make = (kind: string, extrinsic: Bytes, made = call): Candidate => ({
    kind,
    extrinsic,
    call: made,
  });
  const unsignedCall = (): Bytes => (random.chance(0.5) ? applyUpgrade(values) : call);
  const of = (kind: string, made: Bytes, wrap: (made: Bytes) => Bytes): Candidate =>
    make(kind, wrap(made), made);
  const sign = (made: Bytes): Bytes => signed(signer, made, terms);
  return random.weighted([
    [82, () => make(signer.scheme, sign(call))],
    [6, () => make("odd terms", signed(signer, call, { ...terms, ...oddTerms(values, signer) }))],
    [2, () => make("odd signature", signed(oddSigner(values, signer), call, terms))],
    [3, () => of("mutated call", mutate(random, call), sign)],
    [2, () => make("mutated body", prefixed(mutate(random, unprefixed(sign(call)))))],
    [0.5, () => make("mutated whole", mutate(random, sign(call)))],
    [1, () => of("bare v4", unsignedCall(), (made) => bare(made, 4))],
    [1, () => of("bare v5", unsignedCall(), (made) => bare(made, 5))],
    [0.3, () => make("odd version", bare(call, random.pick([0, 3, 6, 0x44, 0x85, 0xc4, 0xc5])))],
    [
      2,
      () => {
        const odd = { ...terms, ...(random.chance(0.4) ? oddTerms(values, signer) : {}) };
        return of("general v5", unsignedCall(), (made) =>
          general(made, odd, random.pick([0, 0, 1])),
        );
      },
    ],
  ]);
}

export function isFunded(values: Values, { id }: Signer): boolean {
  const { free, frozen, nonce, providers, sufficients } = values.account(id);
  return free > frozen + 3n * ED && nonce < U32_MAX && providers + sufficients > 0n;
}

function pickSigner(values: Values): Signer {
  for (;;) {
    const signer = values.random.pick(SIGNERS);
    if (isFunded(values, signer) || values.random.chance(0.07)) return signer;
  }
}

function blankSignature({ scheme }: Signer): Bytes {
  return scheme === "ecdsa" ? join(2, new Uint8Array(65)) : new Uint8Array(65);
}

/** One that takes a good part of the block's length, or about all that is left of it. */
function hugeRemark({ random, storage }: Values): Bytes {
  const left = (LENGTH_LIMITS[0] ?? 0) - Number(readNumber(storage, "System.AllExtrinsicsLen", 4));
  const length = random.chance(0.5) ? left - random.between(108, 122) : random.below(2_000_000);
  return System.remark(new Uint8Array(Math.max(length, 0)));
}

function lifetime({ random, storage }: Values): Omit<Terms, "nonce"> {
  const genesisHash = readBlockHash(storage, 0);
  if (random.chance(0.6)) return { genesisHash };
  const number = Number(readNumber(storage, "System.Number", 4));
  const age = random.chance(0.9) ? 1 : random.between(-1, 9);
  const { era, birth } = mortalEra(
    2 ** random.between(2, random.chance(0.9) ? 12 : 16),
    Math.max(number - age, 0),
  );
  return { genesisHash, era, birthHash: readBlockHash(storage, birth) };
}

function oddTerms(values: Values, signer: Signer): Partial<Terms> {
  const { random } = values;
  const { nonce } = values.account(signer.id);
  return random.weighted<Partial<Terms>>([
    [6, () => ({ nonce: clamp(nonce + BigInt(random.pick([-2, -1, 1, 2])), U32_MAX) })],
    [2, () => ({ nonce: random.pick([values.u32(), U32_MAX + 1n]) })],
    [1, () => ({ specVersion: SPEC_VERSION + random.pick([-1, 1]) })],
    [1, () => ({ transactionVersion: random.pick([0, 2]) })],
    [1, () => ({ genesisHash: random.bytes(32) })],
    [1, () => ({ birthHash: random.bytes(32) })],
    [3, () => ({ era: unsigned(random.bits(16), 2) })],
    [2, () => ({ metadataMode: random.between(1, 2), metadataHash: random.bytes(32) })],
    [1, () => random.pick([{ metadataMode: 1 }, { metadataHash: random.bytes(32) }])],
    [
      2,
      () => ({ address: random.pick([join(1), join(3, signer.id), join(2, prefixed(signer.id))]) }),
    ],
    [1, () => ({ address: values.address() })],
  ]);
}

/** Signatures that are spoilt, or that are valid in an unusual way. */
function oddSigner({ random }: Values, signer: Signer): Signer {
  const changing = (change: (signature: Bytes) => Bytes): Signer => ({
    ...signer,
    sign: (message) => change(signer.sign(message)),
  });
  const ecdsa = signer.scheme === "ecdsa" ? 10 : 0;
  const zero = new Uint8Array(32);
  return random.weighted([
    [2, () => ({ ...random.pick(SIGNERS), id: signer.id })],
    [2, () => changing((s) => s.with(random.between(1, 64), random.below(256)))],
    [1, () => changing((s) => s.with(0, random.below(4)))],
    // The all-zero key takes these for any message, so they get as far as CheckNonZeroSender.
    [1, () => ({ ...signer, id: zero, sign: () => join(1, new Uint8Array(63), 0x80) })],
    [1, () => ({ ...signer, id: zero, sign: () => new Uint8Array(65) })],
    [ecdsa, () => changing((s) => s.with(65, (s[65] ?? 0) + random.pick([2, 4, 27])))],
    [ecdsa, () => changing(withHighS)],
  ]);
}

/** The twin of an ECDSA signature, which recovers the same key. */
function withHighS(signature: Bytes): Bytes {
  const s = secp256k1.Point.Fn.ORDER - readUnsigned(signature.slice(33, 65).reverse());
  return join(signature.subarray(0, 33), unsigned(s, 32).reverse(), (signature[65] ?? 0) ^ 1);
}
