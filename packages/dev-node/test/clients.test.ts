import { AccountId } from "polkadot-api";
import { fromHex } from "@subsembly/conformance-tests/src/scale.js";
import { alice } from "@subsembly/conformance-tests/src/signers.js";
import { describe, expect, test } from "vitest";
import { charlie, ENDOWMENT, startChain, UNIT } from "./support/chain.js";
import { connectPapi, papiAlice } from "./support/papi.js";
import { connectPolkadotJs, consoleOutput, follow } from "./support/polkadot-js.js";

const [ALICE, CHARLIE] = [alice, charlie].map(({ id }) => AccountId().dec(id));
const toCharlie = (value) => ({ dest: { type: "Id", value: CHARLIE }, value });

describe("polkadot.js", () => {
  test("reads balances, estimates a fee and follows a transfer to finality, with no warning", async () => {
    const written = consoleOutput();
    const { node, lines } = await startChain();
    const api = await connectPolkadotJs(node.url);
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
    expect(written).toEqual([]);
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
    expect(done).toMatchObject({ ok: true, block: { number: 1, index: 1 } });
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

test("both clients go on after the chain is reverted", async () => {
  const { node, rpc, wallet } = await startChain();
  const polkadotJs = await connectPolkadotJs(node.url);
  const { client } = connectPapi(node.url);
  const papi = client.getUnsafeApi();
  const snapshot = await rpc.call("dev_snapshot");
  await papi.tx.Balances.transfer_keep_alive(toCharlie(UNIT)).createAndSubmit(papiAlice);
  await follow(polkadotJs.tx.balances.transferKeepAlive(CHARLIE, UNIT));

  await rpc.call("dev_revert", snapshot);
  await expect.poll(async () => (await client.getFinalizedBlock()).number).toBe(0);
  await follow(polkadotJs.tx.balances.transferKeepAlive(CHARLIE, 3n * UNIT));
  await expect.poll(async () => (await client.getFinalizedBlock()).number).toBe(1);
  await papi.tx.Balances.transfer_keep_alive(toCharlie(4n * UNIT)).createAndSubmit(papiAlice);

  expect(await wallet.balance(charlie)).toBe(7n * UNIT);
});
