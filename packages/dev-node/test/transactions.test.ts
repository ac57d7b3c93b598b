import { address, Balances, System } from "@subsembly/test-support/calls";
import { mortalEra } from "@subsembly/test-support/extrinsics";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { fromHex } from "@subsembly/test-support/scale";
import { alice, bob } from "@subsembly/test-support/signers";
import { expect, test } from "vitest";
import { charlie, hex, pay, startChain, UNIT } from "@subsembly/test-support/node/chain";
import { connectPolkadotJs, follow } from "./support/polkadot-js.js";
import { KITCHENSINK } from "@subsembly/test-support/projects";

const WATCH = "author_submitAndWatchExtrinsic";
const SUBMIT = "author_submitExtrinsic";
const hashOf = (extrinsic) => hex(blake2_256(fromHex(extrinsic)));

test("a transaction with a nonce gap waits, and goes in when the gap is filled", async () => {
  const { rpc, wallet } = await startChain();
  const [first, second] = [0, 1].map((nonce) => wallet.sign(pay(charlie, UNIT), nonce));

  const watch = await rpc.subscribe(WATCH, second);
  expect(await watch.next()).toBe("future");
  expect(await wallet.height()).toBe(0);
  expect(await rpc.call(SUBMIT, first)).toBe(hashOf(first));

  expect(await watch.next()).toBe("ready");
  const { inBlock } = await watch.next();
  expect(await watch.next()).toEqual({ finalized: inBlock });
  expect(await wallet.transactions(inBlock)).toEqual([first, second]);
});

test("a higher tip replaces a transaction, and too low a tip gets 1014", async () => {
  const { rpc, wallet } = await startChain({ manualSeal: true });
  const tipping = (tip, amount) => wallet.sign(pay(charlie, amount * UNIT), 0, { tip });
  const [first, stingy, generous] = [tipping(1000n, 1n), tipping(1n, 2n), tipping(UNIT, 3n)];
  const watch = await rpc.subscribe(WATCH, first);

  await expect(rpc.call(SUBMIT, stingy)).rejects.toMatchObject({ code: 1014 });
  await expect(rpc.call(SUBMIT, first)).rejects.toMatchObject({ code: 1013 });
  expect(await rpc.call("author_pendingExtrinsics")).toEqual([first]);
  await rpc.call(SUBMIT, generous);
  await rpc.call("dev_newBlock");

  expect(watch.unread).toEqual(["ready", { usurped: hashOf(generous) }]);
  expect(await wallet.balance(charlie)).toBe(3n * UNIT);
});

test("what the runtime refuses gets Substrate's code and words, and makes no block", async () => {
  const { rpc, wallet } = await startChain();
  await wallet.send(pay(bob, UNIT));
  const refusal = async (extrinsic) => (await rpc.request(SUBMIT, [extrinsic])).error;
  const good = wallet.sign(pay(charlie, UNIT), 1);

  expect(await refusal(wallet.sign(pay(charlie, UNIT), 1, { address: address(bob.id) }))).toEqual({
    code: 1010,
    message: "Invalid Transaction",
    data: "Transaction has a bad signature",
  });
  expect((await refusal(wallet.sign(pay(charlie, UNIT), 0))).data).toBe("Transaction is outdated");
  expect((await refusal(wallet.sign(pay(bob, 1n), 0, {}, charlie))).data).toMatch(
    /^Inability to pay/,
  );
  expect(await refusal(wallet.sign(pay(bob, 1n), 1, { metadataMode: 1 }))).toEqual({
    code: 1011,
    message: "Unknown Transaction Validity",
    data: "UnknownTransaction::CannotLookup",
  });
  expect(await refusal(good.slice(0, -2))).toMatchObject({ code: 1001 });
  expect(await refusal(`${good}00`)).toMatchObject({ code: 1001 });
  expect(await refusal("0x")).toMatchObject({ code: 1001 });
  expect(await refusal("0x0c04ffff")).toMatchObject({ code: 1002 });
  expect(await wallet.height()).toBe(1);
});

test("a block takes transactions by priority, and an account's by nonce", async () => {
  const { rpc, wallet, lines } = await startChain({ manualSeal: true });
  const call = pay(charlie, UNIT);
  const low = wallet.sign(call, 0);
  const afterLow = wallet.sign(call, 1, { tip: 5n * UNIT });
  const high = wallet.sign(call, 0, { tip: UNIT }, bob);
  for (const extrinsic of [low, afterLow, high]) await rpc.call(SUBMIT, extrinsic);
  expect(await wallet.nonce()).toBe(2);

  await rpc.call("dev_newBlock");

  expect(await wallet.transactions()).toEqual([high, low, afterLow]);
  expect(lines.at(-1)).toContain("3 × Balances.transfer_allow_death: ok");
});

test("a transaction that does not fit waits for the next block", async () => {
  const { rpc, wallet } = await startChain();
  const large = [0, 1, 2].map((nonce) =>
    wallet.sign(System.remark(new Uint8Array(1_500_000)), nonce),
  );
  await rpc.call(SUBMIT, large[1]);
  await rpc.call("author_removeExtrinsic", [{ hash: hashOf(large[1]) }]);

  const batch = large.map((extrinsic, id) => ({
    jsonrpc: "2.0",
    id,
    method: SUBMIT,
    params: [extrinsic],
  }));
  await rpc.raw(JSON.stringify(batch));

  await expect.poll(() => wallet.height()).toBe(2);
  const blocks = await rpc.call("chain_getBlockHash", [1, 2]);
  const bodies = await Promise.all(blocks.map((hash) => wallet.transactions(hash)));
  expect(bodies.map((body) => body.map(hashOf))).toEqual([
    large.slice(0, 2).map(hashOf),
    [hashOf(large[2])],
  ]);
});

test("a transaction that has become invalid by its turn is dropped", async () => {
  const { rpc, wallet, lines } = await startChain({ manualSeal: true });
  const emptying = wallet.sign(Balances.transfer_all(address(alice.id), false), 0, {}, bob);
  await rpc.call(SUBMIT, emptying);
  const watch = await rpc.subscribe(WATCH, wallet.sign(pay(charlie, UNIT), 1, {}, bob));

  await rpc.call("dev_newBlock");

  expect(watch.unread).toEqual(["ready", "invalid"]);
  expect(await wallet.transactions()).toEqual([emptying]);
  expect(await wallet.balance(charlie)).toBe(0n);
  expect(lines.at(-2)).toMatch(/^Dropped transaction 0x.*: Inability to pay/);
});

test("a mortal transaction that waits too long is taken out of the pool", async () => {
  const { rpc, wallet } = await startChain();
  const watch = await rpc.subscribe(
    WATCH,
    wallet.sign(pay(charlie, UNIT), 5, { era: mortalEra(4, 0).era }),
  );
  expect(await watch.next()).toBe("future");

  await rpc.call("dev_newBlock", { count: 6 });

  expect(await watch.next()).toMatch(/^(invalid|dropped)$/);
});

test("with a block time, blocks come with or without transactions", async () => {
  const { wallet } = await startChain({ blockTime: 30 });
  await expect.poll(() => wallet.height()).toBeGreaterThan(2);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
});

test("an offchain worker runs after a block, and its transaction goes in the next", async () => {
  const { node, rpc, lines } = await startChain({ wasm: KITCHENSINK });
  const api = await connectPolkadotJs(node.url);
  await follow(api.tx.notices.post("0x6869", 1));
  expect(await api.query.notices.board.keys()).toHaveLength(1);

  await rpc.call("dev_newBlock");

  await expect.poll(() => lines.at(-1)).toMatch(/^#3 .*System.do_task: ok$/);
  expect(await api.query.notices.board.keys()).toHaveLength(0);
});
