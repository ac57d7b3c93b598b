import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as joinPath } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { join, u32 } from "@subsembly/test-support/scale";
import { compileRuntime } from "@subsembly/runtime-builder";
import { afterAll, expect, test } from "vitest";
import { hex, startChain, storageKey } from "@subsembly/test-support/node/chain";
import { copyTemplate } from "@subsembly/test-support/projects";
import { addBrittle } from "./support/pallets.js";

const folder = mkdtempSync(joinPath(tmpdir(), "subsembly-brittle-"));
afterAll(() => rmSync(folder, { recursive: true }));
copyTemplate(folder);
addBrittle(folder);
const { file: wasm } = await compileRuntime(folder, { optimize: false });

const FILE = "assembly/strict/brittle.ts";
const source = readFileSync(joinPath(folder, FILE), "utf8").split("\n");
const failed = (unit, message) =>
  `Brittle.${unit} failed: ${message} (${FILE}:${source.findIndex((line) => line.includes(message)) + 1})`;
const take = (amount) => join(8, 0, u32(amount));
const share = (amount) => [storageKey("Brittle.Share"), hex(u32(amount))];
/** Makes the next block the first of an upgrade, with Brittle's storage still at version 0. */
const UNMIGRATED = [
  [storageKey("Brittle.:__STORAGE_VERSION__:"), "0x0000"],
  [storageKey("System.LastRuntimeUpgrade"), null],
];

test("a call that fails is shown once under its block, with its message and line", async () => {
  const { rpc, wallet, lines } = await startChain({ wasm, manualSeal: true });
  const start = lines.length;

  await rpc.call("dev_newBlock", { transactions: [0, 1].map((n) => wallet.sign(take(1), n)) });

  expect(lines.slice(start)).toEqual([
    expect.stringMatching(/^#1 .* 2 × Brittle.take: Other$/),
    `  2 × ${failed("take", "There is not so much.")}`,
  ]);
});

test("a hook that fails is shown, and its block is kept", async () => {
  const { rpc, wallet, lines } = await startChain({ wasm });
  await rpc.call("dev_setStorage", [share(13)]);
  expect(lines.at(-1)).toBe(`  ${failed("onFinalize", "Thirteen spoils the end.")}`);
  expect(await wallet.height()).toBe(1);
});

test("a weight function that fails is shown by the pool and by the author", async () => {
  const { rpc, wallet, lines } = await startChain({ wasm });
  const [extrinsic, cause] = [wallet.sign(take(7), 0), failed("take", "Seven cannot be weighed.")];

  const { error } = await rpc.request("author_submitExtrinsic", [extrinsic]);

  expect([error.code, lines.at(-1)]).toEqual([1010, cause]);
  await expect(rpc.call("dev_newBlock", { transactions: [extrinsic] })).rejects.toThrow(cause);
});

test("blocks follow by themselves until a migration ends", async () => {
  const { rpc, wallet, lines } = await startChain({ wasm });

  await rpc.call("dev_setStorage", [...UNMIGRATED, share(3)]);

  await expect.poll(() => wallet.read("Brittle.:__STORAGE_VERSION__:")).toBe(1);
  await sleep(100);
  expect(await wallet.height()).toBe(3);
  expect(lines.filter((line) => line.includes("version 1 goes on"))).toHaveLength(2);
});

test("or until it fails", async () => {
  const { rpc, wallet, lines } = await startChain({ wasm });

  await rpc.call("dev_setStorage", [...UNMIGRATED, share(9)]);

  await expect
    .poll(() => lines.slice(-2))
    .toEqual([
      `  ${failed("toV1", "There is no fifth step.")}`,
      "  Brittle takes no calls: its migration to version 1 failed, and waits for an upgrade",
    ]);
  await sleep(100);
  expect(await wallet.height()).toBe(5);
});
