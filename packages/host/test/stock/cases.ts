// Host calls whose results are recorded from the Polkadot SDK. All their bytes follow from fixed seeds.
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { numberToBytesBE } from "@noble/curves/utils.js";
import { blake2b } from "@noble/hashes/blake2.js";
import { keccak_256, shake128 } from "@noble/hashes/sha3.js";
import * as sr25519 from "@scure/sr25519";
import { concat, fromHex, toHex, toUtf8 } from "../../src/bytes.js";
import { encodeBytes, encodeCompact, encodeOption, encodeU32 } from "../../src/scale.js";
import type { HostCall } from "../kit.js";
import { compactProof } from "./proofs.js";

const stream = shake128.create();
const bytes = (length) => stream.xof(length);
const below = (count) => bytes(2).reduce((high, low) => high * 256 + low) % count;
const pick = (...items) => items[below(items.length)];
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const vec = (items) => concat([encodeCompact(items.length), ...items]);
const flipped = (data, at = below(data.length)) => data.with(at, data[at] ^ (1 << below(8)));
const blake256 = (data) => blake2b(data, { dkLen: 32 });

const key = () => Uint8Array.from(times(below(4), () => pick(0x10, 0x11, 0xf0)));
const value = () => bytes(pick(0, 1, 5, 32, 33, 70));
const inHex = (entries) =>
  Object.fromEntries(entries.map((pair) => pair.map((part) => `0x${toHex(part)}`)));
const stored = () => inHex(times(14, () => [key(), value()]));

/** The genesis that the cases run on, but for its code. */
export const RAW = {
  top: stored(),
  childrenDefault: { "0x61": stored(), "0x6162": stored(), "0x63": {} },
};

function storageCall(): HostCall {
  const name = pick("a", "a", "ab", "c");
  const child = (action, ...args) => [`default_child_storage_${action}`, name, ...args];
  const limit = encodeOption(pick(undefined, ...[0, 1, 2, 5].map(encodeU32)));
  const cursor = encodeOption(pick(undefined, encodeBytes(key())));
  const reads = [
    child("get", key()),
    child("exists", key()),
    child("next_key", key()),
    child("read", key(), bytes(4), pick(0, 3, 40)),
    child("root@2", 1),
    ["storage_get", `:child_storage:default:${name}`],
    ["storage_next_key", ":child"],
    ["storage_changes_root", bytes(32)],
  ];
  const removals = [
    child("clear_prefix", key()),
    child("clear_prefix@2", key(), limit),
    child("clear_prefix@3", key(), limit, cursor),
    child("storage_kill"),
    child("storage_kill@2", limit),
    child("storage_kill@3", limit),
    child("storage_kill@4", limit, cursor),
    ["storage_clear_prefix@1", key()],
    ["storage_clear_prefix@3", key(), limit, cursor],
  ];
  const writes = [
    child("set", key(), value()),
    child("set", key(), value()),
    child("clear", key()),
    ["storage_set", key(), value()],
  ];
  return pick(...pick(reads, reads, writes, writes, removals));
}

/** Clearing the code keeps the root from depending on the runtime, and so on these cases. */
const rootAfter = (calls, root): HostCall[] => [...calls, ["storage_clear", ":code"], root];

function storageCase(): HostCall[] {
  const some = () => times(6, storageCall);
  const end = [pick("storage_commit_transaction", "storage_rollback_transaction")];
  return rootAfter(
    [...some(), ["storage_start_transaction"], ...some(), end, ...some()],
    ["storage_root@2", 1],
  );
}

function trieCase(name, hash, version): HostCall[] {
  const stem = bytes(pick(0, 8, 40, 170));
  const entries = times(1 + below(12), () => [
    concat([pick(stem, stem.subarray(0, 1)), key()]),
    value(),
  ]);
  const [target, held] = entries.at(-1);
  const { root, proof } = compactProof(entries, target, version ?? 0, hash);
  const call = (action, ...args) =>
    version === undefined
      ? [`trie_${name}_${action}@1`, ...args]
      : [`trie_${name}_${action}@2`, ...args, version];
  const verify = (nodes, at = target, claimed = held, top = root) =>
    call("verify_proof", top, vec(nodes.map(encodeBytes)), at, claimed);
  const altered = (change) => {
    const at = below(proof.length);
    return verify(proof.with(at, change(Uint8Array.from(proof[at]))));
  };
  return [
    call("root", vec(entries.map((pair) => concat(pair.map(encodeBytes))))),
    call("ordered_root", vec(times(pick(0, 1, 70), () => encodeBytes(value())))),
    verify(proof),
    verify(proof, concat([target, bytes(1)])),
    verify(proof, key()),
    verify(proof, target, concat([held, bytes(1)])),
    verify(proof, target, held, flipped(root)),
    verify(proof.slice(0, -1)),
    verify([...proof, proof[0]]),
    verify([Uint8Array.of(0)]),
    altered((node) => concat([node, bytes(2)])),
    altered((node) => node.subarray(0, -1)),
    ...times(6, () => altered((node) => flipped(node, below(Math.min(node.length, 6))))),
    ...times(4, () => altered(flipped)),
  ];
}

const [seed, message] = [bytes(32), bytes(200)];
const srSecret = sr25519.secretFromSeed(seed);
const ecdsaOf = (hash) => {
  const signed = secp256k1.sign(hash, seed, { prehash: false, format: "recovered" });
  return concat([signed.subarray(1), signed.subarray(0, 1)]);
};
const SIGNED = {
  sr25519: [sr25519.sign(srSecret, message, bytes(32)), message, sr25519.getPublicKey(srSecret)],
  ed25519: [ed25519.sign(message, seed), message, ed25519.getPublicKey(seed)],
  ecdsa: [ecdsaOf(blake256(message)), message, secp256k1.getPublicKey(seed)],
};
/** From the tests of sp-core: a signature that schnorrkel made before its audit. */
const BEFORE_AUDIT = [
  fromHex(
    "5a9755f069939f45d96aaf125cf5ce7ba1db998686f87f2fb3cbdea922078741a73891ba265f70c31436e18a9acd14d189d73c12317ab6c313285cd938453202",
  ),
  toUtf8(
    "Verifying that I am the owner of 5G9hQLdsKQswNPgB499DeA5PkFBbgkLPJWkkS6FAM6xGQ8xD. Hash: 221455a3\n",
  ),
  fromHex("b4bfa1f7a5166695eb75299fd1c4c03ea212871c342f2c5dfea0902b2c246918"),
];
/** The signed thing, and then the same with each part damaged in turn. */
const andDamaged = (parts) => [parts, ...parts.map((part, at) => parts.with(at, flipped(part)))];

const { ORDER } = secp256k1.Point.Fn;
const scalars = (r, s, v) =>
  concat([numberToBytesBE(r, 32), numberToBytesBE(s, 32), Uint8Array.of(v)]);
const ODD_ECDSA = [
  ...[0, 1, 2, 3, 4, 26, 27, 28, 31].map((v) => SIGNED.ecdsa[0].with(64, v)),
  ...[
    [1n, 1n],
    [ORDER + 1n, 1n],
    [1n, ORDER + 1n],
    [ORDER, 1n],
    [1n, ORDER],
    [0n, 1n],
    [5n, 1n],
  ].map(([r, s]) => scalars(r, s, 0)),
  scalars(2n, 1n, 2),
  scalars(ORDER + 2n, 1n, 2),
];
const keyOfOnes = new secp256k1.Signature(1n, 1n, 0).recoverPublicKey(blake256(message)).toBytes();

const [START, FINISH] = [["crypto_start_batch_verify"], ["crypto_finish_batch_verify"]];
const batched = (scheme, parts = SIGNED[scheme]) => [`crypto_${scheme}_batch_verify`, ...parts];

const text = (words) => encodeBytes(toUtf8(words));
/** A span's name, target, level, file, line, module, whether it is a span, and its fields. */
const METADATA = concat([
  text("n"),
  text("t"),
  Uint8Array.of(4),
  text("f"),
  encodeU32(1),
  text("m"),
  Uint8Array.of(1, 0),
]);
const ATTRIBUTES = concat([Uint8Array.of(0), METADATA, Uint8Array.of(0)]);

export const CASES: Record<string, HostCall[]> = Object.fromEntries([
  ...times(60, (at) => [`storage ${at}`, storageCase()]),
  [
    "a root in trie version 0",
    rootAfter(
      [
        ["storage_set", "k", bytes(40)],
        ["default_child_storage_set", "a", "k", bytes(40)],
      ],
      ["storage_root@1"],
    ),
  ],
  [
    "a child's root in trie version 0",
    [
      ["default_child_storage_set", "a", "k", bytes(40)],
      ["default_child_storage_root", "a"],
      ["default_child_storage_root@2", "a", 0],
    ],
  ],
  ["a trie version that there is not", [["default_child_storage_root@2", "a", 3]]],
  ...Object.entries({ blake2_256: blake256, keccak_256 }).flatMap(([name, hash]) =>
    [undefined, 0, 1].flatMap((version) =>
      times(6, (at) => [
        `${name} trie, version ${version ?? "implied"}, ${at}`,
        trieCase(name, hash, version),
      ]),
    ),
  ),
  [
    "an empty trie",
    [
      ["trie_blake2_256_root", vec([])],
      ["trie_keccak_256_root", vec([])],
    ],
  ],
  ["a list of entries that is cut short", [["trie_blake2_256_root", fromHex("0400")]]],
  ["keccak_512", [0, 71, 72, 73, 500].map((length) => ["hashing_keccak_512", bytes(length)])],
  ...[1, 2].flatMap((version) => [
    [
      `sr25519_verify ${version}`,
      [
        ...andDamaged(SIGNED.sr25519),
        ...andDamaged(BEFORE_AUDIT),
        ...[SIGNED.sr25519, BEFORE_AUDIT].map((parts) =>
          parts.with(0, parts[0].with(63, parts[0][63] ^ 0x80)),
        ),
        BEFORE_AUDIT.with(0, BEFORE_AUDIT[0].with(63, 0x7f)),
        [new Uint8Array(64), message, new Uint8Array(32)],
      ].map((parts) => [`crypto_sr25519_verify@${version}`, ...parts]),
    ],
    [
      `ecdsa_verify ${version}`,
      [
        ...andDamaged(SIGNED.ecdsa),
        ...ODD_ECDSA.map((signature, at) => [
          signature,
          message,
          at < 9 ? SIGNED.ecdsa[2] : keyOfOnes,
        ]),
      ].map((parts) => [`crypto_ecdsa_verify@${version}`, ...parts]),
    ],
    ...["recover", "recover_compressed"].map((name) => [
      `${name} ${version}`,
      ODD_ECDSA.map((signature) => [
        `crypto_secp256k1_ecdsa_${name}@${version}`,
        signature,
        blake256(message),
      ]),
    ]),
  ]),
  [
    "ecdsa_verify_prehashed",
    [
      ...andDamaged([ecdsaOf(seed), seed, SIGNED.ecdsa[2]]),
      ...ODD_ECDSA.map((signature, at) => [
        signature,
        blake256(message),
        at < 9 ? SIGNED.ecdsa[2] : keyOfOnes,
      ]),
    ].map((parts) => ["crypto_ecdsa_verify_prehashed", ...parts]),
  ],
  ...Object.entries(SIGNED).map(([scheme, parts]) => {
    const [good, bad] = [batched(scheme), batched(scheme, parts.with(1, seed))];
    return [
      `batches of ${scheme}`,
      [bad, START, good, FINISH, START, bad, good, FINISH, START, FINISH],
    ];
  }),
  [
    "a signature from before the audit, in a batch",
    [START, batched("sr25519", BEFORE_AUDIT), FINISH],
  ],
  ["a batch that is left open", [START, batched("sr25519")]],
  ["a batch that is opened twice", [START, START]],
  ["a batch that was never opened", [FINISH]],
  [
    "tracing",
    [
      ["wasm_tracing_enabled", METADATA],
      ["wasm_tracing_enter_span", ATTRIBUTES],
      ["wasm_tracing_event", ATTRIBUTES],
    ],
  ],
  ["leaving the span 0", [["wasm_tracing_exit", 0]]],
  [
    "indexing a transaction",
    rootAfter(
      [
        ["transaction_index_index", 0, 10, seed],
        ["transaction_index_renew", 1, seed],
      ],
      ["storage_root@2", 1],
    ),
  ],
  ...[
    ["offchain_network_state"],
    ["offchain_sleep_until", 0],
    ["offchain_set_authorized_nodes", vec([]), 0],
    ["offchain_http_response_headers", 0],
  ].map((call) => [`${call[0]} outside a worker`, [call]]),
]);
