// What a stock node answers besides the methods that clients need to send a transaction.
import { alice } from "@subsembly/test-support/signers";
import { expect, test } from "vitest";
import {
  charlie,
  hex,
  pay,
  startChain,
  storageKey,
  temporaryFolder,
  UNIT,
} from "@subsembly/test-support/node/chain";

test("the other names of subscriptions work, and are listed", async () => {
  const { rpc } = await startChain();
  const { methods } = await rpc.call("rpc_methods");
  const [header, version] = [
    await rpc.call("chain_getHeader"),
    await rpc.call("state_getRuntimeVersion"),
  ];

  for (const [name, first] of [
    ["subscribe_newHead", header],
    ["chain_subscribeNewHead", header],
    ["chain_subscribeFinalisedHeads", header],
    ["chain_subscribeRuntimeVersion", version],
  ]) {
    const twin = name.replace("subscribe", "unsubscribe");
    const subscription = await rpc.subscribe(name);
    expect(await subscription.next()).toEqual(first);
    expect(await rpc.call(twin, subscription.id)).toBe(true);
    expect(methods).toEqual(expect.arrayContaining([name, twin]));
  }
});

test("a parameter goes by either spelling of its name, and by a stock node's name", async () => {
  const { rpc, wallet } = await startChain({ manualSeal: true });
  const prefix = storageKey("System.Account");
  const [first, ...rest] = await rpc.call("state_getKeys", prefix);
  const [one, two, three] = [0, 1, 2].map((nonce) => wallet.sign(pay(charlie, UNIT), nonce));
  const anId = expect.any(String);

  for (const [method, params, result] of [
    ["state_getKeysPaged", { prefix, count: 9, start_key: first }, rest],
    ["state_getKeysPaged", { prefix, count: 9, startKey: first }, rest],
    ["chainHead_v1_follow", { with_runtime: false }, anId],
    ["chainHead_v1_unpin", { follow_subscription: "gone", hash_or_hashes: [] }, null],
    ["author_hasKey", { public_key: hex(alice.id), key_type: "aura" }, false],
    ["chain_getBlockHash", { hash: 0 }, await rpc.call("chain_getBlockHash")],
    ["payment_queryInfo", { encoded_xt: one }, await rpc.call("payment_queryInfo", one)],
    ["author_submitAndWatchExtrinsic", { bytes: one }, anId],
    ["transaction_v1_broadcast", { bytes: two }, anId],
    ["transactionWatch_v1_submitAndWatch", { bytes: three }, anId],
  ]) {
    expect(await rpc.request(method, params)).toMatchObject({ result });
  }
  const twice = await rpc.request("chainHead_v1_follow", { with_runtime: true, withRuntime: true });
  expect(twice.error).toMatchObject({ code: -32602, data: expect.stringContaining("twice") });
});

test("offchain storage is written, kept across a restart, and cleared", async () => {
  const basePath = temporaryFolder();
  const first = await startChain({ basePath });
  expect(await first.rpc.call("offchain_localStorageGet", "PERSISTENT", "0x01")).toBeNull();
  await first.rpc.call("offchain_localStorageSet", "PERSISTENT", "0x01", "0xabcd");
  const peerId = await first.rpc.call("system_localPeerId");
  await first.node.close();
  const { rpc } = await startChain({ basePath });

  expect(await rpc.call("offchain_localStorageGet", "PERSISTENT", "0x01")).toBe("0xabcd");
  await rpc.call("offchain_localStorageClear", "PERSISTENT", "0x01");
  expect(await rpc.call("offchain_localStorageGet", "PERSISTENT", "0x01")).toBeNull();
  expect((await rpc.request("offchain_localStorageGet", ["LOCAL", "0x01"])).error.code).toBe(5001);
  expect(await rpc.call("system_localPeerId")).toBe(peerId);
});

test("it has a peer id, and says that it has no network", async () => {
  const { rpc } = await startChain();
  const peerId = await rpc.call("system_localPeerId");

  expect(peerId).toMatch(/^12D3KooW[1-9A-HJ-NP-Za-km-z]{44}$/);
  expect(await rpc.call("system_unstable_networkState")).toMatchObject({ peerId });
  expect(await rpc.call("system_reservedPeers")).toEqual([]);
  await expect(rpc.call("system_removeReservedPeer", peerId)).rejects.toThrow("no network");
});
