// What the dev node says of the storage when it takes new code.
import { copyFileSync } from "node:fs";
import { stringToHex } from "@polkadot/util";
import { startDevNode } from "@subsembly/dev-node";
import { expect, it, onTestFinished } from "vitest";
import { outputOf, scratch } from "./support/cli.js";
import { ALICE, BOB, wasmOf } from "./support/fixtures.js";

const file = scratch();
const patch = { aura: { authorities: [ALICE, BOB] }, ledger: { points: [...Array(30).keys()] } };
const flags = ["--patch", file("patch.json", JSON.stringify(patch)), "--raw"];
const spec = JSON.parse(await outputOf("spec", "--wasm", wasmOf("before"), ...flags));
spec.genesis.raw.top[stringToHex(":mistake")] = stringToHex("one authority");
const chain = file("chain.json", JSON.stringify(spec));

async function start(options) {
  const lines: string[] = [];
  const node = await startDevNode({ ...options, log: (line) => lines.push(line) });
  onTestFinished(() => node.close());
  return { node, lines, misfits: () => lines.filter((line) => line.includes("no longer fits")) };
}

async function misfitsAfterSaving(name: string) {
  const wasm = file(`to ${name}.wasm`);
  copyFileSync(wasmOf("before"), wasm);
  const { lines, misfits } = await start({ chain, wasm, watch: true });
  copyFileSync(wasmOf(name), wasm);
  await expect.poll(() => lines.join()).toContain("The runtime is now");
  return misfits();
}

it("--watch names each item whose type, hasher or name changed", async () => {
  expect(await misfitsAfterSaving("broken")).toEqual([
    "Ledger.Points no longer fits. Its type changed: u32 became u64, and no migration rewrote 30 entries.",
    expect.stringMatching(/^Ledger.Ranks no longer fits. Its hasher changed/),
    expect.stringMatching(/^Ledger.Today no longer fits.* Calm moved from index 0 to 1/),
    "Ledger.Motto no longer fits. It was removed or renamed, and nothing reads its 1 entry.",
  ]);
});

it("--watch names a value over its new bound, and nothing that a migration mended", async () => {
  expect(await misfitsAfterSaving("hazard")).toEqual([
    expect.stringMatching(/^Aura.Authorities no longer fits.* a bounded value is too long/),
  ]);
  expect(await misfitsAfterSaving("harmless")).toEqual([]);
});

it("a fork reads only the first entries of the items that changed", async () => {
  const { node } = await start({ chain, thread: true });
  const changed = await start({ fork: node.url, wasm: wasmOf("broken") });
  expect(changed.misfits()[0]).toMatch(/^Ledger.Points .* rewrote at least 20 entries\.$/);
  expect((await start({ fork: node.url, wasm: wasmOf("hazard") })).misfits()).toEqual([]);
});
