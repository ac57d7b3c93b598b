import { readFileSync } from "node:fs";
import {
  BuildBlockMode,
  destroyWorker,
  GenesisProvider,
  setup,
} from "@acala-network/chopsticks-core";
import { merkleizeMetadata } from "@polkadot-api/merkleize-metadata";
import { compactStripLength, hexToU8a, u8aToHex } from "@polkadot/util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { alice, send, withChain } from "./support/chain.js";
import { outputOf } from "./support/cli.js";
import { BOB, TEMPLATE, wasmOf } from "./support/fixtures.js";

const AMOUNT = 5_000_000_000_000n;

it("Chopsticks loads a raw spec, and builds a block with a transfer in it", async () => {
  // For its first block it reads the clock twice, and the two readings must be in one slot.
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const genesis = new GenesisProvider(
    JSON.parse(await outputOf("spec", "--wasm", TEMPLATE, "--raw")),
  );
  const chain = await setup({ genesis, buildBlockMode: BuildBlockMode.Manual });
  onTestFinished(() => chain.close().then(destroyWorker));

  const [{ registry, tx, query }, runtimeVersion] = [
    await chain.head.meta,
    await chain.head.runtimeVersion,
  ];
  const genesisHash = (await chain.head.read("Hash", query.system.blockHash, 0))!.toHex();
  const free = async () =>
    (await chain.head.read("AccountInfo", query.system.account, BOB))!.data.free.toBigInt();
  const before = await free();
  const transfer = registry
    .createType("Extrinsic", tx.balances.transferKeepAlive(BOB, AMOUNT))
    .sign(alice, { nonce: 0, genesisHash, blockHash: genesisHash, runtimeVersion })
    .toHex();
  await chain.submitExtrinsic(transfer);
  const block = await chain.newBlock();

  expect(block.number).toBe(2);
  expect(await block.extrinsics).toContain(transfer);
  expect(await free()).toBe(before + AMOUNT);
});

describe("a transfer that polkadot.js signs with the metadata hash", () => {
  const free = async (api) => (await api.query.system.account(BOB)).data.free.toBigInt();

  /** As a wallet works it out: from the metadata that the chain serves. */
  async function signedWith(api, tokenSymbol: string, decimals: number) {
    const answer = await api.rpc.state.call.raw("Metadata_metadata_at_version", "0x0f000000");
    const [, metadata] = compactStripLength(hexToU8a(answer).subarray(1));
    const metadataHash = u8aToHex(merkleizeMetadata(metadata, { tokenSymbol, decimals }).digest());
    return send(api.tx.balances.transferKeepAlive(BOB, AMOUNT), { mode: 1, metadataHash });
  }

  it("is accepted with the right hash, and refused with a wrong one", async () => {
    await withChain({ wasm: readFileSync(wasmOf("before")) }, async (api) => {
      await expect(signedWith(api, "LDG", 10)).rejects.toThrow(/1010.*bad signature/);
      await expect(signedWith(api, "DOT", 12)).rejects.toThrow(/1010.*bad signature/);
      expect(await free(api)).toBe(0n);
      await signedWith(api, "LDG", 12);
      expect(await free(api)).toBe(AMOUNT);
    });
  });

  it("is refused by a runtime that was built with no token", async () => {
    await withChain({ wasm: TEMPLATE }, async (api) => {
      const before = await free(api);
      await expect(signedWith(api, "UNIT", 12)).rejects.toThrow(/1011/);
      expect(await free(api)).toBe(before);
    });
  });
});
