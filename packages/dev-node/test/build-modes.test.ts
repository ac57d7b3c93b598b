import { expect, test } from "vitest";
import { charlie, pay, startChain, UNIT } from "@subsembly/test-support/node/chain";

async function sending(options?) {
  const chain = await startChain(options);
  const { rpc, wallet } = chain;
  let nonce = 0;
  const transfer = () => wallet.sign(pay(charlie, UNIT), nonce++);
  return {
    ...chain,
    /** In one message, so that they arrive together however slow the machine is. */
    submit: (count) => {
      const method = "author_submitExtrinsic";
      const request = (_, id) => ({ jsonrpc: "2.0", id, method, params: [transfer()] });
      return rpc.raw(JSON.stringify(Array.from({ length: count }, request)));
    },
    settled: () => expect.poll(() => wallet.balance(charlie)).toBe(BigInt(nonce) * UNIT),
    switchTo: (...params) => rpc.call("dev_setBlockBuildMode", ...params),
  };
}

test("the mode changes while the node runs, and what was waiting goes in", async () => {
  const { rpc, wallet, lines, submit, settled, switchTo } = await sending();

  expect(await switchTo("Manual")).toBeNull();
  await submit(3);
  expect(await rpc.call("author_pendingExtrinsics")).toHaveLength(3);
  expect([await wallet.height(), lines.at(-1)]).toEqual([0, "Blocks are now made on dev_newBlock"]);

  await switchTo("Instant");
  await settled();
  expect(await wallet.height()).toBe(3);

  await switchTo("Batch");
  await submit(3);
  await settled();
  expect(await wallet.height()).toBe(4);

  await switchTo("Interval", 5);
  await expect.poll(() => wallet.height()).toBeGreaterThan(6);
  await switchTo("Manual");
  const height = await wallet.height();
  await submit(1);
  await new Promise((resolve) => setTimeout(resolve, 150));
  expect(await wallet.height()).toBe(height);
});

test("a node that starts with no blocks of its own can be switched too", async () => {
  const { wallet, submit, settled, switchTo } = await sending({ buildBlockMode: "Manual" });
  await submit(2);
  await switchTo("Batch");
  await settled();
  expect(await wallet.height()).toBe(1);
});

test("a mode that is misspelt changes nothing", async () => {
  const { rpc, wallet } = await sending();
  for (const params of [["manual"], [2], ["Interval"], ["Interval", 0], ["Manual", 5], []]) {
    expect((await rpc.request("dev_setBlockBuildMode", params)).error.code).toBe(-32602);
  }
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
  await expect(startChain({ buildBlockMode: "Slow" })).rejects.toThrow("one of Batch, Instant");
  await expect(startChain({ buildBlockMode: "Batch", blockTime: 5 })).rejects.toThrow(
    "cannot be given",
  );
});
