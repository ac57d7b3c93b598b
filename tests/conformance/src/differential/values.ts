// Random arguments, drawn mostly from the edges that the present storage makes.
import { DecodeError, ScaleReader } from "@subsembly/chain/internal";
import { address, type Weight } from "@subsembly/test-support/calls";
import { SPEC_NAME, SPEC_VERSION } from "@subsembly/test-support/extrinsics";
import type { Random } from "@subsembly/test-support/random";
import { clamp, fromHex, join, prefixed, u32, u64, utf8 } from "@subsembly/test-support/scale";
import { U128_MAX, U32_MAX, U64_MAX, type Bytes } from "@subsembly/test-support/scale";
import { signer, type Signer } from "@subsembly/test-support/signers";
import {
  EXISTENTIAL_DEPOSIT as ED,
  keyOf,
  readAccount,
  readNumber,
} from "@subsembly/test-support/storage";
import type { Account, Storage } from "@subsembly/test-support/storage";

const names = (count: number): string[] =>
  Array.from({ length: count }, (_, at) => `//Test//${at}`);

/** ECDSA has the fewest, as it is the slowest to check. */
export const SIGNERS: readonly Signer[] = [
  ...names(4).map((uri) => signer("sr25519", uri)),
  ...names(11).map((uri) => signer("ed25519", uri)),
  ...names(1).map((uri) => signer("ecdsa", uri)),
];

/** Accounts that nobody signs for, the all-zero one among them. */
const BYSTANDERS = [0, 1, 2, 255].map((byte) => new Uint8Array(32).fill(byte));
export const ACCOUNTS: readonly Bytes[] = [...SIGNERS.map(({ id }) => id), ...BYSTANDERS];

const BASE_EXTRINSIC = 108_157_000n;
const EXTENSIONS_WEIGHT = 487_630_000n;
/** The most for one Normal and one Operational extrinsic. */
const EXTRINSIC_LIMITS = [1_299_891_843_000n, 1_799_891_843_000n];
/** The reserved share, the Normal share and the whole block. */
export const BLOCK_LIMITS = [500_000_000_000n, 1_500_000_000_000n, 2_000_000_000_000n];
const PROOF_LIMITS = [0xa666666666666666n, 0xbfffffffffffffffn, 0xe666666666666666n, U64_MAX];
export const LENGTH_LIMITS = [3_932_160, 5_242_880];

export class Values {
  constructor(
    readonly random: Random,
    readonly storage: Storage,
  ) {}

  id(): Bytes {
    return this.random.chance(0.97) ? this.random.pick(ACCOUNTS) : this.random.bytes(32);
  }

  account(id: Bytes): Account {
    return readAccount(this.storage, id);
  }

  /** A `MultiAddress`, of which only `Id` can be looked up. */
  address(id = this.id()): Bytes {
    const { random } = this;
    return random.weighted([
      [120, () => address(id)],
      [1, () => join(1)],
      [1, () => join(2, prefixed(random.pick([id, random.bytes(random.below(70))])))],
      [1, () => join(3, id)],
      [1, () => join(4, id.subarray(0, 20))],
    ]);
  }

  u32(): bigint {
    const { random } = this;
    const edge = random.near(random.pick([0n, 1n, 2n ** 31n, U32_MAX]));
    return random.chance(0.5) ? clamp(edge, U32_MAX) : random.bits(32);
  }

  /** An amount that has nothing to do with any account. */
  balance(): bigint {
    const { random } = this;
    const edges = [
      0n,
      ED,
      2n * ED,
      2n ** 30n,
      2n ** 32n,
      2n ** 63n,
      2n ** 64n,
      2n ** 127n,
      U128_MAX,
    ];
    const value = random.weighted([
      [4, () => random.near(random.pick(edges))],
      [2, () => random.bits(128)],
      [2, () => ED + random.bits(32)],
      [6, () => 10n ** 11n + random.bits(56)],
    ]);
    return clamp(value, U128_MAX);
  }

  /** An amount to take from one account and perhaps give to another. */
  amount({ free, frozen, reserved }: Account, to?: Account): bigint {
    const { random } = this;
    const edges = [free, free - ED, free - frozen, free + reserved - frozen, free + reserved];
    const theirs = to ? [ED - to.free, U128_MAX - to.free, U128_MAX - to.free - to.reserved] : [ED];
    const value = random.weighted([
      [4, () => random.near(random.pick(edges))],
      [1, () => free - random.bits(31)],
      [2, () => random.near(random.pick(theirs))],
      [1, () => random.near(this.issuance())],
      [4, () => this.balance()],
      [8, () => free / BigInt(random.between(2, 1000))],
    ]);
    return clamp(value, U128_MAX);
  }

  issuance(): bigint {
    return readNumber(this.storage, "Balances.TotalIssuance", 16);
  }

  /** A stated weight, often one that only just fits in an extrinsic or in the rest of the block. */
  weight(): Weight {
    const { random } = this;
    const [normal = 0n, , operational = 0n, , mandatory = 0n] = this.blockWeight();
    const used = random.pick([normal, operational, normal + operational + mandatory]);
    const overhead = EXTENSIONS_WEIGHT + random.pick([0n, BASE_EXTRINSIC, BASE_EXTRINSIC]);
    const time = random.weighted([
      [6, () => random.bits(38)],
      [1, () => random.near(random.pick(EXTRINSIC_LIMITS) - overhead)],
      [2, () => random.near(random.pick(BLOCK_LIMITS) - used - overhead)],
      [1, () => BigInt(random.below(1_400_000_000_000))],
      [1, () => random.pick([random.bits(64), U64_MAX, U64_MAX - overhead])],
    ]);
    const proof = random.weighted([
      [8, () => random.bits(24)],
      [1, () => random.bits(64)],
      [1, () => random.near(random.pick(PROOF_LIMITS) - random.pick([0n, 8675n]))],
    ]);
    return [clamp(time, U64_MAX), clamp(proof, U64_MAX)];
  }

  /** The six numbers of `System.BlockWeight`. As for a runtime, they are 0 if it does not decode. */
  blockWeight(): bigint[] {
    const stored = this.storage.get(keyOf("System.BlockWeight")) ?? new Uint8Array();
    const reader = new ScaleReader(stored, "System.BlockWeight");
    try {
      return Array.from({ length: 6 }, () => reader.compact(64));
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return new Array<bigint>(6).fill(0n);
    }
  }

  /** Bytes, often of a length at which the encoding or the signed payload changes form. */
  text(): Bytes {
    const { random } = this;
    const length = random.weighted([
      [10, () => random.below(70)],
      [5, () => random.between(170, 185)],
      [0.5, () => random.between(16_270, 16_390)],
    ]);
    return new Uint8Array(length).fill(random.below(256));
  }

  /** Two GRANDPA votes of one voter, with signatures that are noise. */
  equivocationProof(): Bytes {
    const { random } = this;
    return join(u64(random.below(3)), random.below(2), random.bytes(8 + 32 + 2 * (36 + 64)));
  }
}

/** An empty module with the version sections. */
function versionedWasm(name: string, version: number): Bytes {
  const section = (title: string, data: Bytes): Bytes => {
    const body = join(title.length, utf8(title), data);
    return join(0, body.length, body);
  };
  const titles = join(prefixed(utf8(name)), prefixed(utf8("test")));
  return join(
    fromHex("0061736d01000000"),
    section("runtime_version", join(titles, u32(1), u32(version), u32(1), 0, u32(1), 1)),
    section("runtime_apis", join(fromHex("df6acb689907609b"), u32(5))),
  );
}

/** Few, so that an authorized hash is often matched. */
export const CODES: readonly Bytes[] = [
  ...[-1, 0, 1].map((step) => versionedWasm(SPEC_NAME, SPEC_VERSION + step)),
  versionedWasm(SPEC_NAME, 2 ** 32 - 1),
  versionedWasm(`${SPEC_NAME}2`, SPEC_VERSION + 1),
  versionedWasm(SPEC_NAME.slice(0, -1), SPEC_VERSION),
  utf8("not Wasm"),
  new Uint8Array(),
];
