import { blake2_256 } from "@subsembly/test-support/hashes";
import { fromHex } from "@subsembly/test-support/scale";
import { expect, test } from "vitest";
import {
  charlie,
  hex,
  pay,
  startChain,
  storageKey,
  UNIT,
} from "@subsembly/test-support/node/chain";

const ACCOUNTS = storageKey("System.Account");
const WATCH = "transactionWatch_v1_submitAndWatch";

async function following(withRuntime = true) {
  const chain = await startChain({ manualSeal: true });
  const follow = await chain.rpc.subscribe("chainHead_v1_follow", withRuntime);
  const initialized = await follow.next();
  await follow.next();
  const ask = (name, ...params) => chain.rpc.call(`chainHead_v1_${name}`, follow.id, ...params);
  return { ...chain, follow, initialized, genesis: initialized.finalizedBlockHashes[0], ask };
}

test("a follower hears of each block, and reads its header, body and runtime", async () => {
  const { rpc, follow, initialized, genesis, ask } = await following();
  expect(initialized.finalizedBlockRuntime).toMatchObject({
    type: "valid",
    spec: { specVersion: 100 },
  });

  const hash = await rpc.call("dev_newBlock");

  expect(follow.unread.splice(0)).toEqual([
    { event: "newBlock", blockHash: hash, parentBlockHash: genesis, newRuntime: null },
    { event: "bestBlockChanged", bestBlockHash: hash },
    { event: "finalized", finalizedBlockHashes: [hash], prunedBlockHashes: [] },
  ]);
  expect(hex(blake2_256(fromHex(await ask("header", hash))))).toBe(hash);
  const { operationId } = await ask("body", hash);
  const value = (await rpc.call("chain_getBlock")).block.extrinsics;
  expect(await follow.next()).toEqual({ event: "operationBodyDone", operationId, value });
  await ask("call", hash, "AuraApi_slot_duration", "0x");
  expect(await follow.next()).toMatchObject({
    event: "operationCallDone",
    output: "0x7017000000000000",
  });
  await ask("call", hash, "No_such_api", "0x");
  expect(await follow.next()).toMatchObject({ event: "operationError" });
});

test("each kind of storage query agrees with the legacy methods", async () => {
  const { rpc, follow, genesis, ask } = await following();
  const pairs = await rpc.call("state_getPairs", ACCOUNTS);
  const [[key, value]] = pairs;
  const hashOf = (stored) => hex(blake2_256(fromHex(stored)));

  await ask("storage", genesis, [
    { key, type: "value" },
    { key, type: "hash" },
    { key: "0x1234", type: "value" },
    { key: ACCOUNTS, type: "descendantsValues" },
    { key: ACCOUNTS, type: "descendantsHashes" },
    { key: "0x", type: "closestDescendantMerkleValue" },
  ]);

  expect((await follow.next()).items).toEqual([
    { key, value },
    { key, hash: hashOf(value) },
    ...pairs.map(([key, value]) => ({ key, value })),
    ...pairs.map(([key, value]) => ({ key, hash: hashOf(value) })),
    { key: "0x", closestDescendantMerkleValue: (await rpc.call("chain_getHeader")).stateRoot },
  ]);
  expect((await follow.next()).event).toBe("operationStorageDone");
});

test("a long storage query waits to be continued, and only 16 may wait", async () => {
  const { rpc, follow, ask } = await following();
  const large = `0x${"11".repeat(300_000)}`;
  const hash = await rpc.call(
    "dev_setStorage",
    ["01", "02", "03"].map((end) => [`0xeeee${end}`, large]),
  );
  follow.unread.length = 0;
  const query = () => ask("storage", hash, [{ key: "0xeeee", type: "descendantsValues" }]);

  const { operationId } = await query();
  expect((await follow.next()).items).toHaveLength(2);
  expect((await follow.next()).event).toBe("operationWaitingForContinue");
  await ask("continue", operationId);
  expect((await follow.next()).items).toEqual([{ key: "0xeeee03", value: large }]);
  expect((await follow.next()).event).toBe("operationStorageDone");
  expect([await ask("continue", operationId), await ask("continue", "nope")]).toEqual([null, null]);

  const waiting = [];
  while (waiting.length < 16) waiting.push(await query());
  expect(await query()).toEqual({ result: "limitReached" });
  await ask("stopOperation", waiting[0].operationId);
  expect((await query()).result).toBe("started");
});

test("a query pauses only between descendants, and never with nothing left", async () => {
  const { rpc, follow, ask } = await following();
  const keys = ["0xee01", "0xee02", "0xee03"];
  const large = `0x${"11".repeat(600_000)}`;
  const hash = await rpc.call(
    "dev_setStorage",
    keys.map((key) => [key, large]),
  );
  follow.unread.length = 0;
  const eventsOf = async (type, some) => {
    await ask(
      "storage",
      hash,
      some.map((key) => ({ key, type })),
    );
    const events = [];
    while (events.length <= some.length) events.push(await follow.next());
    return events.map(({ event, items }) => items?.map(({ key }) => key).join() ?? event);
  };

  expect(await eventsOf("value", ["0xee01"])).toEqual(["0xee01", "operationStorageDone"]);
  expect(await eventsOf("descendantsValues", ["0xee01"])).toEqual([
    "0xee01",
    "operationStorageDone",
  ]);
  expect(await eventsOf("value", keys)).toEqual([...keys, "operationStorageDone"]);
});

test("only an operation that is live and not waiting refuses to continue", async () => {
  const { rpc, follow, ask } = await following();
  const large = `0x${"11".repeat(600_000)}`;
  const hash = await rpc.call("dev_setStorage", [
    ["0xee01", large],
    ["0xee02", large],
  ]);
  const { operationId } = await ask("storage", hash, [{ key: "0xee", type: "descendantsValues" }]);
  const params = [follow.id, operationId];
  const twice = [1, 2].map((id) => ({
    jsonrpc: "2.0",
    id,
    method: "chainHead_v1_continue",
    params,
  }));

  expect(await rpc.raw(JSON.stringify(twice))).toMatchObject([
    { result: null },
    { error: { code: -32803 } },
  ]);
});

test("a follower starts with the last 16 blocks, each pinned", async () => {
  const { rpc } = await startChain();
  const listed = async (withRuntime) => {
    const follow = await rpc.subscribe("chainHead_v1_follow", withRuntime);
    return [follow.id, (await follow.next()).finalizedBlockHashes];
  };
  const hashes = (from, length) =>
    rpc.call(
      "chain_getBlockHash",
      Array.from({ length }, (_, index) => from + index),
    );

  expect((await listed(false))[1]).toEqual(await hashes(0, 1));
  expect((await listed(true))[1]).toEqual(await hashes(0, 2));
  await rpc.call("dev_newBlock", { to: 20 });
  const [id, recent] = await listed(true);

  expect(recent).toEqual(await hashes(5, 16));
  expect(await rpc.call("chainHead_v1_unpin", id, recent)).toBeNull();
});

test("misuse of a follow subscription gets the specification's codes", async () => {
  const { rpc, follow, genesis, ask } = await following(false);
  const code = (promise) => promise.catch((error) => error.code);

  expect(await code(ask("call", genesis, "Core_version", "0x"))).toBe(-32802);
  expect(await code(ask("unpin", [genesis, genesis]))).toBe(-32804);
  expect(await code(ask("unpin", [genesis, `0x${"00".repeat(32)}`]))).toBe(-32801);
  expect(await ask("unpin", genesis)).toBeNull();
  expect(await code(ask("header", genesis))).toBe(-32801);
  for (let count = 1; count < 4; count++)
    await rpc.request("chainHead_v1_follow", { withRuntime: true });
  expect(await code(rpc.call("chainHead_v1_follow", true))).toBe(-32800);

  await ask("unfollow");
  await rpc.call("dev_newBlock");
  expect(follow.unread).toEqual([]);
  expect(await ask("header", genesis)).toBeNull();
  expect(await ask("body", genesis)).toEqual({ result: "limitReached" });
});

test("a watched transaction is reported to the end, whatever that is", async () => {
  const { rpc, wallet } = await startChain({ manualSeal: true });
  const outbid = await rpc.subscribe(WATCH, wallet.sign(pay(charlie, UNIT), 0));
  expect(await outbid.next()).toEqual({ event: "validated" });
  const winner = await rpc.subscribe(WATCH, wallet.sign(pay(charlie, UNIT), 0, { tip: UNIT }));
  expect(await winner.next()).toEqual({ event: "validated" });
  const forged = await rpc.subscribe(WATCH, wallet.sign(pay(charlie, UNIT), 1, { specVersion: 1 }));
  const cut = await rpc.subscribe(WATCH, "0x08");

  const block = { hash: await rpc.call("dev_newBlock"), index: 1 };

  expect(winner.unread).toEqual([
    { event: "bestChainBlockIncluded", block },
    { event: "finalized", block },
  ]);
  expect(await outbid.next()).toEqual({
    event: "invalid",
    error: expect.stringContaining("replaced"),
  });
  expect(await forged.next()).toEqual({
    event: "invalid",
    error: expect.stringContaining("bad signature"),
  });
  expect(await cut.next()).toEqual({ event: "invalid", error: expect.stringContaining("format") });
});

test("a broadcast that is stopped leaves the pool", async () => {
  const { rpc, wallet } = await startChain({ manualSeal: true });
  const operation = await rpc.call("transaction_v1_broadcast", wallet.sign(pay(charlie, UNIT), 0));
  await expect.poll(() => rpc.call("author_pendingExtrinsics")).toHaveLength(1);

  await rpc.call("transaction_v1_stop", operation);

  expect(await rpc.call("author_pendingExtrinsics")).toEqual([]);
  await expect(rpc.call("transaction_v1_stop", operation)).rejects.toMatchObject({ code: -32602 });
});

test("a follower whose broadcast came too late gets a block, at which it can find that out", async () => {
  const { rpc, wallet } = await startChain();
  await wallet.send(pay(charlie, UNIT));
  const stale = wallet.sign(pay(charlie, 2n * UNIT), 0);
  const follow = await rpc.subscribe("chainHead_v1_follow", true);

  await rpc.call("transaction_v1_broadcast", stale);

  await expect.poll(() => follow.unread.at(-1).event).toBe("finalized");
  expect([await wallet.height(), await wallet.transactions()]).toEqual([2, []]);
});
