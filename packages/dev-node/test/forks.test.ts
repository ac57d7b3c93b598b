import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as joinPath } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { join } from "@subsembly/test-support/scale";
import { compileRuntime } from "@subsembly/runtime-builder";
import { afterAll, expect, test } from "vitest";
import { charlie, pay, startChain, storageKey, UNIT } from "@subsembly/test-support/node/chain";
import { makeForkingProject } from "./support/pallets.js";

const folder = mkdtempSync(joinPath(tmpdir(), "subsembly-forking-"));
afterAll(() => rmSync(folder, { recursive: true }));
const { file: wasm } = await compileRuntime(makeForkingProject(folder), { optimize: false });

const Tally = { count: join(8, 0), insist: join(8, 1) };
const DISAGREE = "would fork the chain: its author and an importer disagree on Tally.Last.";
const forksIn = (lines) => lines.filter((line) => line.includes("would fork the chain"));

test("a block whose roots differ on import is not kept, and the item is named", async () => {
  const { rpc, wallet } = await startChain({ wasm, manualSeal: true });
  const transactions = [0, 1].map((nonce) => wallet.sign(Tally.count, nonce));

  await expect(rpc.call("dev_newBlock", { transactions })).rejects.toThrow(`Block #1 ${DISAGREE}`);

  expect([await wallet.height(), await wallet.read("Tally.Last")]).toEqual([0, undefined]);
  for (const one of transactions) await rpc.call("dev_newBlock", { transactions: [one] });
  expect([await wallet.height(), await wallet.read("Tally.Last")]).toEqual([2, 1]);
});

test("a block that traps only on import is not kept, and the trap is told", async () => {
  const { rpc, wallet } = await startChain({ wasm, manualSeal: true });
  const transactions = [0, 1].map((nonce) => wallet.sign(Tally.insist, nonce));

  await expect(rpc.call("dev_newBlock", { transactions })).rejects.toThrow(
    /its author built it, and an importer traps: It has counted before. \(.*tally.ts:\d+/,
  );
  expect(await wallet.height()).toBe(0);
});

test.each([{}, { blockTime: 20 }])(
  "with %o the node says so once, and makes no more blocks until one passes",
  async (options) => {
    const { rpc, wallet, lines } = await startChain({ wasm, ...options });
    await rpc.call("dev_setStorage", [[storageKey("Tally.CountsAtEnd"), "0x01"]]);

    const hash = await rpc.call("author_submitExtrinsic", wallet.sign(Tally.count, 0));
    await expect.poll(() => forksIn(lines)).toHaveLength(1);
    const height = await wallet.height();
    await rpc.call("author_removeExtrinsic", [{ hash }]);
    await rpc.call("author_submitExtrinsic", wallet.sign(pay(charlie, UNIT), 0));
    await sleep(200);

    expect([await wallet.height(), await wallet.balance(charlie)]).toEqual([height, 0n]);
    expect(forksIn(lines)).toEqual([expect.stringMatching(/Tally.Last.[^]*makes no more/)]);
    await rpc.call("dev_newBlock", { transactions: [] });
    await expect.poll(() => wallet.balance(charlie)).toBe(UNIT);
  },
);
