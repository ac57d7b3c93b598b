import { bare } from "@subsembly/test-support/extrinsics";
import { join, u32 } from "@subsembly/test-support/scale";
import { bob } from "@subsembly/test-support/signers";
import { expect, inject, test } from "vitest";
import {
  charlie,
  hex,
  pay,
  startChain,
  storageKey,
  UNIT,
} from "@subsembly/test-support/node/chain";

/** Long enough for an honest call on a busy machine. */
const timeLimit = 1500;
const TIMED_OUT = "trapped: it ran past the time limit of 1500 ms";
const Probe = {
  add: (n) => join(8, 0, u32(n)),
  spin: join(8, 1),
  trap: join(8, 2),
  spinInPool: join(8, 3),
};

const startProbe = (options = {}) => startChain({ wasm: inject("probe"), timeLimit, ...options });
const terms = { specVersion: 101 };

test("a transaction that traps or loops is dropped, and the others in its block go in", async () => {
  const { rpc, wallet, lines } = await startProbe({ manualSeal: true });
  const watch = (...args) => rpc.subscribe("author_submitAndWatchExtrinsic", wallet.sign(...args));
  await watch(Probe.add(1), 0, { ...terms, tip: 9n * UNIT });
  const spinning = await watch(Probe.spin, 1, { ...terms, tip: 9n * UNIT });
  await watch(Probe.add(2), 0, terms, bob);
  const trapping = await watch(Probe.trap, 1, terms, bob);

  await rpc.call("dev_newBlock");

  expect([spinning.unread, trapping.unread]).toEqual([
    ["ready", "invalid"],
    ["ready", "invalid"],
  ]);
  expect(await wallet.transactions()).toHaveLength(2);
  expect(await wallet.read("Probe.Number")).toBe(3);
  expect(await wallet.nonce()).toBe(1);
  expect(lines.filter((line) => line.startsWith("Dropped transaction"))).toEqual([
    expect.stringContaining(`BlockBuilder_apply_extrinsic ${TIMED_OUT}`),
    expect.stringContaining("The probe was told to trap."),
  ]);
});

test("a transaction that traps alone makes no block", async () => {
  const { wallet } = await startProbe();
  expect(await wallet.send(Probe.trap)).toBe("invalid");
  expect(await wallet.height()).toBe(0);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
});

test("a validation that loops costs that transaction, and a call that loops costs that call", async () => {
  const { rpc, wallet } = await startProbe();
  const looping = hex(bare(Probe.spinInPool));

  const [refused, taken] = await Promise.all([
    rpc.request("author_submitExtrinsic", [looping]),
    rpc.request("author_submitExtrinsic", [wallet.sign(Probe.add(7), 0, terms)]),
  ]);
  const called = await rpc.request("state_call", ["BlockBuilder_apply_extrinsic", looping]);

  expect(refused.error).toMatchObject({ code: 1002, data: expect.stringContaining(TIMED_OUT) });
  expect(taken).toHaveProperty("result");
  expect(called.error).toMatchObject({ code: 4003, message: expect.stringContaining(TIMED_OUT) });
  await expect.poll(() => wallet.read("Probe.Number")).toBe(7);
});

test("a block whose hook traps is not made, and nothing changes", async () => {
  const { rpc, wallet } = await startProbe();

  const attempt = rpc.call("dev_setStorage", [[storageKey("Probe.Sabotage"), "0x01"]]);

  await expect(attempt).rejects.toThrow(/Core_initialize_block trapped: .*spoils this block/);
  expect([await wallet.height(), await wallet.read("Probe.Sabotage")]).toEqual([0, undefined]);
});

test("an offchain worker that loops does not cost its block", async () => {
  const { rpc, wallet, lines } = await startProbe({ logLevel: "debug" });

  await rpc.call("dev_setStorage", [[storageKey("Probe.Sabotage"), "0x02"]]);

  expect(lines.at(-1)).toBe(
    `The offchain workers of #1 failed: OffchainWorkerApi_offchain_worker ${TIMED_OUT}`,
  );
  await rpc.call("dev_setStorage", [[storageKey("Probe.Sabotage"), null]]);
  await wallet.send(Probe.add(1));
  expect(lines).toContain("[debug runtime::probe] A detail.");
});
