import { alice, benchmarkChain } from "@subsembly/testing";

const { chain, benchmark, skip } = await benchmarkChain({ pallets: {} });

const MEBIBYTE = 2 ** 20;
const HASH = new Uint8Array(32).fill(1);
const MOST_KEYS = 200;
/** A key of this length counts as a map's, whose proof is longer than a plain value's. */
const KEY_BYTES = 40;

const filler = (length: number): Uint8Array => new Uint8Array(length).fill(7);

for (const call of ["System.remark", "System.remarkWithEvent"] as const) {
  benchmark(call, {
    ranges: { bytes: { from: 0, to: MEBIBYTE, of: "remark.length" } },
    measure: ({ bytes }) => chain.dispatch(alice, call, filler(bytes)),
  });
}

benchmark("System.setHeapPages", {
  measure: () => chain.dispatch("Root", "System.setHeapPages", 2048),
});

/** `count` keys that no pallet uses, which have `bytes` bytes in all. */
function keysOf(count: number, bytes: number): Uint8Array[] {
  return Array.from({ length: count }, (_, index) => {
    const key = Buffer.from(filler(Math.floor((bytes + index) / count)));
    key.writeUInt32BE(index);
    return key;
  });
}

function plant(keys: Uint8Array[]): void {
  chain.dispatch(
    "Root",
    "System.setStorage",
    keys.map((key) => [key, filler(32)]),
  );
  chain.nextBlock();
}

const count = { from: 1, to: MOST_KEYS };
const bytes = { from: MOST_KEYS * KEY_BYTES, to: MEBIBYTE };
const itemRanges = {
  count: { ...count, of: "items.length" },
  bytes: {
    ...bytes,
    of: "items.reduce<i32>((sum, item) => sum + item.first.length + item.second.length, 0)",
  },
};

benchmark("System.setStorage", {
  name: "long values",
  ranges: itemRanges,
  measure({ count, bytes }) {
    const values = keysOf(count, bytes).map((value) => value.subarray(KEY_BYTES));
    const items = keysOf(count, count * KEY_BYTES).map((key, index) => [key, values[index]]);
    chain.dispatch("Root", "System.setStorage", items);
  },
});

benchmark("System.setStorage", {
  name: "long keys",
  ranges: itemRanges,
  measure: ({ count, bytes }) =>
    chain.dispatch(
      "Root",
      "System.setStorage",
      keysOf(count, bytes).map((key) => [key, ""]),
    ),
});

benchmark("System.killStorage", {
  ranges: {
    count: { ...count, of: "keys.length" },
    bytes: { ...bytes, of: "keys.reduce<i32>((sum, key) => sum + key.length, 0)" },
  },
  setup: ({ count, bytes }) => plant(keysOf(count, bytes)),
  measure: ({ count, bytes }) => chain.dispatch("Root", "System.killStorage", keysOf(count, bytes)),
});

benchmark("System.killPrefix", {
  ranges: {
    // A limit of none still looks at one key.
    subkeys: { from: 1, to: MOST_KEYS, of: "max<u32>(subkeys, 1)" },
    length: { from: 1, to: 128, of: "prefix.length" },
  },
  setup({ subkeys, length }) {
    const ends = keysOf(subkeys + 1, (subkeys + 1) * KEY_BYTES);
    plant(ends.map((end) => Buffer.concat([filler(length), end])));
  },
  measure: ({ subkeys, length }) =>
    chain.dispatch("Root", "System.killPrefix", filler(length), subkeys),
});

skip("System.doTask", "It weighs what its task does.");

/** Wasm of just this length, which holds nothing but this runtime's name and its next version. */
function nextRuntime(length: number): Uint8Array {
  const { specName, specVersion } = chain.constant("System.Version");
  const text = (value: string): Buffer =>
    Buffer.concat([Buffer.of(value.length << 2), Buffer.from(value)]);
  // The versions of authoring, spec and code, no APIs, and the versions of transactions and state.
  const numbers = Buffer.alloc(18);
  numbers.writeUInt32LE(specVersion + 1, 4);
  const version = section("runtime_version", Buffer.concat([text(specName), text(""), numbers]));
  const head = Buffer.concat([Buffer.from("\0asm\x01\0\0\0"), version]);
  const rest = length - head.length - section("filler", filler(0)).length;
  return Buffer.concat([head, section("filler", filler(rest))]);
}

/** A custom section. Its size always takes four bytes. */
function section(name: string, content: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.of(name.length), Buffer.from(name), content]);
  const size = [0, 7, 14, 21].map(
    (shift) => ((body.length >> shift) & 0x7f) | (shift < 21 ? 0x80 : 0),
  );
  return Buffer.concat([Buffer.of(0, ...size), body]);
}

const code = { length: { from: 1024, to: 4 * MEBIBYTE, of: "code.length" } };

for (const call of ["System.setCode", "System.setCodeWithoutChecks"] as const) {
  benchmark(call, {
    ranges: code,
    measure: ({ length }) => chain.dispatch("Root", call, nextRuntime(length)),
  });
}

for (const call of ["System.authorizeUpgrade", "System.authorizeUpgradeWithoutChecks"] as const)
  benchmark(call, { measure: () => chain.dispatch("Root", call, HASH) });

benchmark("System.applyAuthorizedUpgrade", {
  ranges: code,
  setup({ length }) {
    // The event of a remark has the same hash.
    const scratch = chain.fork();
    scratch.dispatch(alice, "System.remarkWithEvent", nextRuntime(length));
    const [{ hash }] = scratch.events("System.Remarked");
    chain.dispatch("Root", "System.authorizeUpgrade", hash);
  },
  measure({ length }) {
    chain.dispatch("None", "System.applyAuthorizedUpgrade", nextRuntime(length));
    chain.assertEmitted("System.CodeUpdated");
  },
});
