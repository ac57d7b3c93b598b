import { ApiPromise, WsProvider } from "@polkadot/api";
import { AccountId } from "polkadot-api";
import { fromHex } from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { charlie, ENDOWMENT, startChain, UNIT } from "@subsembly/test-support/node/chain";
import { connectDedot, followInDedot } from "./support/dedot.js";
import { connectPapi, papiAlice } from "./support/papi.js";
import { connectPolkadotJs, consoleOutput, follow } from "./support/polkadot-js.js";

const [ALICE, CHARLIE] = [alice, charlie].map(({ id }) => AccountId().dec(id));
const toCharlie = (value) => ({ dest: { type: "Id", value: CHARLIE }, value });

describe("polkadot.js", () => {
  test("reads balances, estimates a fee and follows a transfer to finality", async () => {
    const written = consoleOutput();
    const { node, lines } = await startChain();
    const api = await connectPolkadotJs(node.url, false);
    const free = async (who) => (await api.query.system.account(who)).data.free.toBigInt();
    expect(await free(ALICE)).toBe(ENDOWMENT);

    const transfer = api.tx.balances.transferKeepAlive(CHARLIE, UNIT);
    const fee = (await transfer.paymentInfo(ALICE)).partialFee.toBigInt();
    const results = await follow(transfer);

    expect(results.map(({ status }) => status.type)).toEqual(["Ready", "InBlock", "Finalized"]);
    expect(results[2].events.map(({ event }) => event.method)).toContain("ExtrinsicSuccess");
    expect(await free(CHARLIE)).toBe(UNIT);
    expect(await free(ALICE)).toBe(ENDOWMENT - UNIT - fee);
    expect(lines.at(-1)).toMatch(/^#1 0x\w{4}…\w{4} {2}Balances.transfer_keep_alive: ok$/);
    // It says the same of a stock node.
    const [warning, ...others] = written.map((parts) => parts.at(-1));
    const [start, list] = warning.split(": ");
    expect([start, others]).toEqual(["RPC methods not decorated", []]);
    expect(list.split(", ").filter((name) => !/^dev_|_v1_/.test(name))).toEqual([]);
  });

  test("keeps a dev_ method that its user declares", async () => {
    const { node, wallet } = await startChain();
    const rpc = { dev: { newBlock: { description: "", params: [], type: "Hash" } } };
    const provider = new WsProvider(node.url);
    const api = await ApiPromise.create({ provider, rpc, noInitWarn: true });
    onTestFinished(() => api.disconnect());

    const hash = await api.rpc.dev.newBlock();

    expect(hash.toHex()).toBe(await wallet.rpc.call("chain_getBlockHash", 1));
  });

  test("decodes a failure, which the node prints by the same name", async () => {
    const { node, lines } = await startChain();
    const api = await connectPolkadotJs(node.url);

    const { dispatchError } = (await follow(api.tx.template.causeError())).at(-1);
    await follow(api.tx.balances.transferKeepAlive(CHARLIE, 1));
    await follow(api.tx.sudo.sudo(api.tx.template.causeError()));

    expect(api.registry.findMetaError(dispatchError.asModule).name).toBe("NoneValue");
    expect(lines.slice(-3).map((line) => line.split("  ")[1])).toEqual([
      "Template.cause_error: Template.NoneValue",
      "Balances.transfer_keep_alive: Token.BelowMinimum",
      "Sudo.sudo(Template.cause_error): ok, but inside it BadOrigin",
    ]);
  });

  test("decodes the answer of each legacy method that it has a type for", async () => {
    const { node, wallet } = await startChain();
    const api = await connectPolkadotJs(node.url);
    const { author, chain, payment, state, system } = api.rpc;
    const remark = wallet.sign(api.tx.system.remark("hello").method.toU8a(), 0);
    const runtimeSays = api.call.transactionPaymentApi;
    const length = remark.length / 2 - 1;

    expect((await payment.queryFeeDetails(remark)).toJSON().inclusionFee).toEqual(
      (await runtimeSays.queryFeeDetails(fromHex(remark), length)).toJSON().inclusionFee,
    );
    const { weight, partialFee } = await runtimeSays.queryInfo(fromHex(remark), length);
    expect(await payment.queryInfo.raw(remark)).toEqual({
      weight: { ref_time: weight.refTime.toNumber(), proof_size: weight.proofSize.toNumber() },
      class: "normal",
      partialFee: partialFee.toString(),
    });
    expect((await system.dryRun(remark)).asOk.isOk).toBe(true);
    expect((await system.chainType()).isDevelopment).toBe(true);
    expect((await system.health()).toJSON()).toMatchObject({ peers: 0, isSyncing: false });
    expect((await system.syncState()).toJSON()).toMatchObject({ currentBlock: 0 });
    expect((await system.nodeRoles())[0].isAuthority).toBe(true);
    expect((await system.version()).toString()).toMatch(/^\d+\.\d+\.\d+/);
    expect((await chain.getHeader()).hash.toHex()).toBe(api.genesisHash.toHex());
    expect((await state.getMetadata()).version).toBe(14);
    expect((await author.hasSessionKeys(await author.rotateKeys())).isTrue).toBe(true);
    expect((await author.hasSessionKeys(new Array(64).fill(1))).isTrue).toBe(false);
    await author.insertKey("demo", "//Alice", [...alice.id]);
    expect((await author.hasKey([...alice.id], "demo")).isTrue).toBe(true);
    expect((await api.query.system.account.entries()).length).toBe(4);
  });
});

describe("PAPI", () => {
  test("does the same over the new groups alone, with no warning", async () => {
    const written = consoleOutput();
    const { node } = await startChain();
    const { client, methods } = connectPapi(node.url);
    const api = client.getUnsafeApi();
    const free = async (who) => (await api.query.System.Account.getValue(who)).data.free;
    expect((await client.getChainSpecData()).name).toBe("Development");
    expect(await free(ALICE)).toBe(ENDOWMENT);

    const transfer = api.tx.Balances.transfer_keep_alive(toCharlie(UNIT));
    const fee = await transfer.getEstimatedFees(papiAlice);
    const done = await transfer.createAndSubmit(papiAlice);
    expect(done).toMatchObject({ ok: true, block: { number: 2, index: 1 } });
    expect(await free(CHARLIE)).toBe(UNIT);
    expect(await free(ALICE)).toBe(ENDOWMENT - UNIT - fee);
    expect(await api.query.System.Account.getEntries()).toHaveLength(5);

    const failed = await api.tx.Template.cause_error().createAndSubmit(papiAlice);
    expect(failed.ok).toBe(false);
    expect(failed.dispatchError.value).toMatchObject({
      type: "Template",
      value: { type: "NoneValue" },
    });
    expect([...methods].filter((name) => !name.includes("_v1_"))).toEqual(["rpc_methods"]);
    expect(methods).toContain("transaction_v1_broadcast");
    expect(written).toEqual([]);
  });
});

describe("Dedot", () => {
  test("does the same, and reads past blocks from the archive", async () => {
    const written = consoleOutput();
    const { node, rpc, wallet } = await startChain();
    const client = await connectDedot(node.url);
    const free = async (api, who) => (await api.query.system.account(who)).data.free;

    const results = await followInDedot(client.tx.balances.transferKeepAlive(CHARLIE, UNIT));

    expect(client.rpcVersion).toBe("v2");
    expect(results.map(({ status }) => status.type)).toEqual([
      "Validated",
      "Broadcasting",
      "BestChainBlockIncluded",
      "Finalized",
    ]);
    const { status, events } = results.at(-1);
    const paid = client.events.transactionPayment.TransactionFeePaid.find(events).palletEvent.data;
    expect(await wallet.balance(alice)).toBe(ENDOWMENT - UNIT - paid.actualFee);
    const failed = (await followInDedot(client.tx.template.causeError())).at(-1);
    expect(client.errors.template.NoneValue.is(failed.dispatchError)).toBe(true);

    await rpc.call("dev_newBlock", { count: 20 });
    const late = await connectDedot(node.url);
    expect(await free(await late.at(status.value.blockHash), CHARLIE)).toBe(UNIT);
    expect(await free(await late.at(late.genesisHash), CHARLIE)).toBe(0n);
    expect(written).toEqual([]);
  });

  test("is not left waiting in silence when blocks are made by hand", async () => {
    const { node, rpc, wallet, lines } = await startChain({ manualSeal: true });
    const client = await connectDedot(node.url);
    expect([await wallet.height(), lines.at(-1)]).toEqual([0, expect.stringContaining("Dedot")]);

    const sent = followInDedot(client.tx.balances.transferKeepAlive(CHARLIE, UNIT));
    await rpc.call("dev_newBlock");
    await expect.poll(() => rpc.call("author_pendingExtrinsics")).toHaveLength(1);
    await rpc.call("dev_newBlock");

    expect((await sent).at(-1).status.value.blockNumber).toBe(2);
  });
});

/** Each connects, and gives a function that pays Charlie and resolves with the final block. */
const CLIENTS = {
  "polkadot.js": async (url) => {
    const api = await connectPolkadotJs(url);
    const send = () => follow(api.tx.balances.transferKeepAlive(CHARLIE, UNIT));
    return async () => (await send()).at(-1).status.asFinalized.toHex();
  },
  PAPI: async (url) => {
    const { tx } = connectPapi(url).client.getUnsafeApi();
    const send = () => tx.Balances.transfer_keep_alive(toCharlie(UNIT)).createAndSubmit(papiAlice);
    return async () => (await send()).block.hash;
  },
  Dedot: (url) => dedotPayer(url, "v2"),
  "Dedot on the legacy methods": (url) => dedotPayer(url, "legacy"),
};

async function dedotPayer(url, rpcVersion) {
  const { tx } = await connectDedot(url, rpcVersion);
  const send = () => followInDedot(tx.balances.transferKeepAlive(CHARLIE, UNIT));
  return async () => (await send()).at(-1).status.value.blockHash;
}

test.for(Object.keys(CLIENTS))(
  "%s follows a transfer to finality, at genesis and later",
  async (name) => {
    const { node, rpc, wallet } = await startChain();

    for (const [paid, blocks] of [1, 20, 1].entries()) {
      const payCharlie = await CLIENTS[name](node.url);
      const hash = await payCharlie();
      expect(hash).toBe(await rpc.call("chain_getFinalizedHead"));
      expect(await wallet.balance(charlie)).toBe(BigInt(paid + 1) * UNIT);
      await rpc.call("dev_newBlock", { count: blocks });
    }
  },
);

test("all three clients go on after the head goes back to genesis, forth, and past a gap", async () => {
  const { node, rpc, wallet } = await startChain();
  const snapshot = await rpc.call("dev_snapshot");
  const polkadotJs = await connectPolkadotJs(node.url);
  const { client } = connectPapi(node.url);
  const papi = client.getUnsafeApi();
  const dedot = await connectDedot(node.url);
  const caughtUp = async () => {
    const heads = async () => [
      (await client.getFinalizedBlock()).hash,
      (await dedot.block.finalized()).hash,
    ];
    const isAtHead = async () =>
      new Set([...(await heads()), await rpc.call("chain_getBlockHash")]).size;
    await expect.poll(isAtHead).toBe(1);
  };
  const payThrice = async (amount) => {
    await caughtUp();
    await followInDedot(dedot.tx.balances.transferKeepAlive(CHARLIE, amount));
    await follow(polkadotJs.tx.balances.transferKeepAlive(CHARLIE, amount));
    await caughtUp();
    await papi.tx.Balances.transfer_keep_alive(toCharlie(amount)).createAndSubmit(papiAlice);
  };
  await payThrice(UNIT);

  const first = await rpc.call("chain_getBlockHash");
  await rpc.call("dev_revert", snapshot);
  await payThrice(2n * UNIT);

  expect(await wallet.balance(charlie)).toBe(6n * UNIT);
  await rpc.call("dev_setHead", first);
  await payThrice(UNIT);
  await rpc.call("dev_newBlock", { unsafeBlockHeight: 1_000_000 });
  await payThrice(3n * UNIT);
  expect(await wallet.balance(charlie)).toBe(15n * UNIT);
});

test("PAPI goes on after many reverts in quick succession", async () => {
  const { node, rpc, wallet } = await startChain();
  await rpc.call("dev_newBlock");
  const snapshot = await rpc.call("dev_snapshot");
  const { client } = connectPapi(node.url);
  const isAtHead = async () =>
    (await client.getFinalizedBlock()).hash === (await rpc.call("chain_getBlockHash"));

  for (let left = 4; left > 0; left--) {
    await rpc.call("dev_newBlock");
    await expect.poll(isAtHead).toBe(true);
    await rpc.call("dev_revert", snapshot);
    await expect.poll(isAtHead).toBe(true);
  }

  const { tx } = client.getUnsafeApi();
  await tx.Balances.transfer_keep_alive(toCharlie(UNIT)).createAndSubmit(papiAlice);
  expect(await wallet.balance(charlie)).toBe(UNIT);
});

test("PAPI and Dedot go on when the head goes back to a block that they hold", async () => {
  const { node, rpc, wallet } = await startChain();
  await rpc.call("dev_newBlock", { count: 5 });
  const [{ client }, dedot] = [connectPapi(node.url), await connectDedot(node.url)];
  await client.getFinalizedBlock();

  await rpc.call("dev_setHead", 2);

  await expect.poll(async () => (await client.getFinalizedBlock()).number).toBe(3);
  const { tx } = client.getUnsafeApi();
  await tx.Balances.transfer_keep_alive(toCharlie(UNIT)).createAndSubmit(papiAlice);
  await expect.poll(async () => (await dedot.block.finalized()).number).toBe(4);
  await followInDedot(dedot.tx.balances.transferKeepAlive(CHARLIE, UNIT));
  expect(await wallet.balance(charlie)).toBe(2n * UNIT);
});

describe("a transaction that traps, and so is in no block, ends in an error", () => {
  test("in PAPI", async () => {
    const { node, lines } = await startChain({ wasm: inject("probe") });
    const api = connectPapi(node.url).client.getUnsafeApi();

    await expect(api.tx.Probe.trap().createAndSubmit(papiAlice)).rejects.toThrow("Invalid");
    expect(lines.join()).toContain("Dropped transaction");
  });

  test("in Dedot", async () => {
    const { node } = await startChain({ wasm: inject("probe") });
    const client = await connectDedot(node.url);

    await expect(followInDedot(client.tx.probe.trap())).rejects.toMatchObject({
      result: { status: { type: "Invalid" } },
    });
  });
});
