import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { Template } from "@subsembly/test-support/calls";
import {
  charlie,
  pay,
  startChain,
  temporaryFolder,
  UNIT,
} from "@subsembly/test-support/node/chain";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { expect, inject, test } from "vitest";

const hashes = (rpc, ...numbers) => rpc.call("chain_getBlockHash", numbers);

test("dev_setHead takes a number, a count back, or a hash on any branch", async () => {
  const basePath = temporaryFolder();
  const { node, rpc, wallet } = await startChain({ basePath });
  for (let left = 3; left > 0; left--) await wallet.send(pay(charlie, UNIT));
  const [genesis, ...first] = await hashes(rpc, 0, 1, 2, 3);
  const heads = await rpc.subscribe("chain_subscribeNewHeads");

  expect(await rpc.call("dev_setHead", 0)).toBe(first[2]);
  expect(await rpc.call("dev_setHead", 2)).toBe(first[1]);
  expect(await wallet.balance(charlie)).toBe(2n * UNIT);
  expect(await rpc.call("dev_setHead", -2)).toBe(genesis);
  const other = (await wallet.send(pay(charlie, 7n * UNIT))).finalized;
  expect(await hashes(rpc, 1, 2, 3)).toEqual([other, null, null]);

  expect(await rpc.call("dev_setHead", first[2])).toBe(first[2]);
  expect(await hashes(rpc, 1, 2, 3)).toEqual(first);
  expect(heads.unread.map(({ number }) => Number(number))).toEqual([3, 2, 0, 1, 3]);
  for (const missing of [4, -4, `0x${"ab".repeat(32)}`]) {
    const refusal = { code: 1, message: `Block not found ${missing}` };
    await expect(rpc.call("dev_setHead", missing)).rejects.toMatchObject(refusal);
  }
  await node.close();
  const again = await startChain({ basePath });
  expect(await hashes(again.rpc, 1, 2, 3)).toEqual(first);
  await again.wallet.send(pay(charlie, UNIT));
  expect(await again.wallet.balance(charlie)).toBe(4n * UNIT);
});

test("the clock follows the head, and a snapshot on another branch is still good", async () => {
  const { rpc, wallet } = await startChain();
  const yearOfNext = async () => {
    await rpc.call("dev_newBlock");
    return new Date(await wallet.read("Timestamp.Now")).getUTCFullYear();
  };
  await rpc.call("dev_newBlock");
  await rpc.call("dev_timeTravel", "2001-06-01");
  const [past, snapshot] = [await rpc.call("chain_getBlockHash"), await rpc.call("dev_snapshot")];

  await rpc.call("dev_setHead", 1);
  expect(await yearOfNext()).toBeGreaterThan(2020);
  await rpc.call("dev_setHead", past);
  expect(await yearOfNext()).toBe(2001);
  await rpc.call("dev_setHead", 1);
  await rpc.call("dev_newBlock", { count: 3 });
  await rpc.call("dev_revert", snapshot);
  expect(await hashes(rpc, 2, 3)).toEqual([past, null]);
});

test("unsafeBlockHeight skips numbers, which then have no block", async () => {
  const { rpc, wallet } = await startChain();
  await rpc.call("dev_newBlock", { count: 3 });
  const parent = await rpc.call("dev_setHead", 1);
  const follow = await rpc.subscribe("chainHead_v1_follow", false);

  const last = await rpc.call("dev_newBlock", {
    count: 2,
    unsafeBlockHeight: 100_000_001,
    ump: {},
  });

  const [jump, ...others] = await hashes(rpc, 100_000_001, 100_000_002, 2, 3, 100_000_000);
  expect(others).toEqual([last, null, null, null]);
  expect((await rpc.call("chain_getHeader", jump)).parentHash).toBe(parent);
  expect(await wallet.read("System.Number")).toBe(100_000_002);
  expect(follow.unread.at(-1)).toEqual({ event: "stop" });
  const fresh = await rpc.subscribe("chainHead_v1_follow", true);
  expect((await fresh.next()).finalizedBlockHashes).toEqual([jump, last]);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
  for (const options of [
    { unsafeBlockHeight: 100_000_003 },
    { unsafeBlockHeight: 2 ** 32 - 1, count: 2 },
    { hrmp: { 2000: [] } },
  ]) {
    expect((await rpc.request("dev_newBlock", [options])).error.code).toBe(-32602);
  }
});

test("going back to older code says which runtime runs, and that it is not the saved one", async () => {
  const wasm = join(temporaryFolder(), "runtime.wasm");
  copyFileSync(TEMPLATE, wasm);
  const { rpc, wallet, lines } = await startChain({ wasm, watch: true });
  await wallet.send(Template.do_something(3n));
  const snapshot = await rpc.call("dev_snapshot");
  const save = async () => {
    copyFileSync(inject("probe"), wasm);
    await expect.poll(() => wallet.read("Probe.Number")).toBe(6);
  };

  for (const [request, start] of [
    [["dev_revert", snapshot], "Reverted to #1"],
    [["dev_setHead", 1], "The head is now #1"],
  ]) {
    await save();
    await rpc.call(...request);
    expect(lines.slice(-3)).toEqual([
      expect.stringContaining(start),
      "The runtime is now solochain-template-runtime 100",
      "That is not the code that was last saved. Save again to swap it in.",
    ]);
  }
});
