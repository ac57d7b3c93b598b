import { blake2_256 } from "@subsembly/test-support/hashes";
import { fromHex } from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { expect, test } from "vitest";
import {
  charlie,
  hex,
  pay,
  startChain,
  storageKey,
  UNIT,
} from "@subsembly/test-support/node/chain";
import { Client } from "@subsembly/test-support/node/client";
import { rawSpec } from "./support/specs.js";

const ACCOUNTS = storageKey("System.Account");
const UNKNOWN = `0x${"ab".repeat(32)}`;
const hashOf = (value) => hex(blake2_256(fromHex(value)));

/** All the events of an operation. */
async function eventsOf(rpc, kind, ...params) {
  const operation = await rpc.subscribe(`archive_v1_${kind}`, ...params);
  const events = [await operation.next()];
  while (events.at(-1).event === kind) events.push(await operation.next());
  return events;
}

test("blocks are found by height and by hash, and the runtime is called on any", async () => {
  const { rpc, wallet } = await startChain();
  const ask = (name, ...params) => rpc.call(`archive_v1_${name}`, ...params);
  const { finalized } = await wallet.send(pay(charlie, UNIT));
  await wallet.send(pay(charlie, UNIT));

  expect(await ask("genesisHash")).toBe(await rpc.call("chain_getBlockHash", 0));
  expect(await ask("finalizedHeight")).toBe(2);
  expect([await ask("hashByHeight", 1), await ask("hashByHeight", 3)]).toEqual([[finalized], []]);
  expect(hashOf(await ask("header", finalized))).toBe(finalized);
  const { block } = await rpc.call("chain_getBlock", finalized);
  expect(await ask("body", finalized)).toEqual(block.extrinsics);
  expect(await ask("call", finalized, "AccountNonceApi_account_nonce", hex(alice.id))).toEqual({
    success: true,
    value: "0x01000000",
  });
  expect(await ask("call", finalized, "No_such_api", "0x")).toEqual({
    success: false,
    error: expect.stringContaining("no such export"),
  });
  expect(await ask("header", UNKNOWN)).toBeNull();
  expect(await ask("body", UNKNOWN)).toBeNull();
  expect(await ask("call", UNKNOWN, "Core_version", "0x")).toBeNull();
});

test("each kind of query on a past block agrees with the legacy methods", async () => {
  const { rpc, wallet } = await startChain();
  const genesis = await rpc.call("chain_getBlockHash");
  const { stateRoot } = await rpc.call("chain_getHeader");
  const pairs = await rpc.call("state_getPairs", ACCOUNTS);
  const [[key, value]] = pairs;
  await wallet.send(pay(charlie, UNIT));

  const events = await eventsOf(rpc, "storage", genesis, [
    { key, type: "value" },
    { key, type: "hash" },
    { key: "0x1234", type: "value" },
    { key: ACCOUNTS, type: "descendantsValues" },
    { key: ACCOUNTS, type: "descendantsHashes", paginationStartKey: key },
    { key: "0x", type: "closestDescendantMerkleValue" },
  ]);

  const items = [
    { key, value },
    { key, hash: hashOf(value) },
    ...pairs.map(([key, value]) => ({ key, value })),
    ...pairs.slice(1).map(([key, value]) => ({ key, hash: hashOf(value) })),
    { key: "0x", closestDescendantMerkleValue: stateRoot },
  ];
  expect(events).toEqual([
    ...items.map((item) => ({ event: "storage", ...item })),
    { event: "storageDone" },
  ]);
  expect(await eventsOf(rpc, "storage", UNKNOWN, [])).toEqual([
    { event: "storageError", error: expect.stringContaining(UNKNOWN) },
  ]);
  const misplaced = [genesis, [{ key, type: "value", paginationStartKey: key }]];
  expect((await rpc.request("archive_v1_storage", misplaced)).error.code).toBe(-32602);
});

test("a difference is that of the two blocks' pairs", async () => {
  const { rpc, wallet } = await startChain();
  const set = (pairs) => rpc.call("dev_setStorage", Object.entries(pairs));
  const first = await set({ "0xee01": "0x01", "0xee02": "0x02", "0xee03": "0x03" });
  await wallet.send(pay(charlie, UNIT));
  const last = await set({ "0xee01": null, "0xee02": "0x22", "0xee03": "0x03", "0xee04": "0x" });
  const pairsAt = async (hash) => new Map(await rpc.call("state_getPairs", "0x", hash));
  const [before, after] = [await pairsAt(first), await pairsAt(last)];
  const expected = [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .filter((key) => before.get(key) !== after.get(key))
    .map((key) => ({
      event: "storageDiff",
      key,
      value: after.get(key) ?? before.get(key),
      type: !before.has(key) ? "added" : after.has(key) ? "modified" : "deleted",
    }));
  const done = { event: "storageDiffDone" };

  expect(await eventsOf(rpc, "storageDiff", last, [], first)).toEqual([...expected, done]);
  expect(await eventsOf(rpc, "storageDiff", last, [{ returnType: "value" }], first)).toEqual([
    ...expected,
    done,
  ]);
  const overlapping = ["0xee02", "0xee"].map((key) => ({ key, returnType: "hash" }));
  expect(await eventsOf(rpc, "storageDiff", last, overlapping)).toEqual([
    { event: "storageDiff", key: "0xee01", hash: hashOf("0x01"), type: "deleted" },
    { event: "storageDiff", key: "0xee02", hash: hashOf("0x22"), type: "modified" },
    { event: "storageDiff", key: "0xee04", hash: hashOf("0x"), type: "added" },
    done,
  ]);
  const genesis = await rpc.call("archive_v1_genesisHash");
  for (const [params, cause] of [
    [[first, [], last], "is not an ancestor of"],
    [[UNKNOWN], "there is no block"],
    [[genesis], "there is no block"],
  ]) {
    expect(await eventsOf(rpc, "storageDiff", ...params)).toEqual([
      { event: "storageDiffError", error: expect.stringContaining(cause) },
    ]);
  }
});

test("a child trie is queried and compared by its key", async () => {
  const { rpc } = await startChain({
    chain: await rawSpec({ childrenDefault: { "0xc0": { "0x01": "0x11" } } }),
  });
  const genesis = await rpc.call("archive_v1_genesisHash");
  const root = hex(Buffer.from(":child_storage:default:\xc0", "latin1"));
  const removed = await rpc.call("dev_setStorage", [[root, null]]);
  const entry = { key: "0x01", value: "0x11", childTrieKey: "0xc0" };

  expect(
    await eventsOf(rpc, "storage", genesis, [{ key: "0x", type: "descendantsValues" }], "0xc0"),
  ).toEqual([{ event: "storage", ...entry }, { event: "storageDone" }]);
  expect(
    await eventsOf(rpc, "storageDiff", removed, [{ returnType: "value", childTrieKey: "0xc0" }]),
  ).toEqual([{ event: "storageDiff", ...entry, type: "deleted" }, { event: "storageDiffDone" }]);
});

test("an answer larger than the backlog waits for its reader, and can be stopped", async () => {
  const { node, rpc, lines } = await startChain();
  const hash = await rpc.call("dev_setStorage", [["0xee", `0x${"11".repeat(500_000)}`]]);
  const items = Array(80).fill({ key: "0xee", type: "value" });
  const slow = await Client.connect(node.url);
  const operation = await slow.subscribe("archive_v1_storage", hash, items);
  slow.socket.pause();
  for (let turn = 0; turn < 200; turn++) await rpc.call("system_name");
  slow.socket.resume();

  for (let left = items.length; left > 0; left--) expect((await operation.next()).key).toBe("0xee");
  expect(await operation.next()).toEqual({ event: "storageDone" });
  expect(lines.at(-1)).toMatch(/^#1/);

  const stopped = await rpc.subscribe("archive_v1_storage", hash, items);
  expect(await rpc.call("archive_v1_stopStorage", stopped.id)).toBeNull();
  const count = stopped.unread.length;
  await rpc.call("dev_newBlock");
  expect([stopped.unread.length, count < items.length]).toEqual([count, true]);
  expect(await rpc.call("archive_v1_stopStorageDiff", "nope")).toBeNull();
});
