import { encodeAddress } from "@polkadot/util-crypto";
import { System } from "@subsembly/test-support/calls";
import { signed } from "@subsembly/test-support/extrinsics";
import { fromHex, NO_BYTES } from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { hex } from "@subsembly/test-support/node/chain";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { expect, test } from "vitest";
import { blocksOf, importOnHost } from "../src/blocks.js";
import { expectCleanLogs } from "../src/logs.js";
import { mixedTransactions, SENDERS } from "../src/mix.js";
import { startNetwork } from "../src/nodes.js";
import { finalizedOnAll } from "../src/peer.js";
import { Site } from "../src/site.js";
import { startTwin } from "../src/twin.js";

const SUBMIT = "author_submitExtrinsic";
const site = new Site("load");

test("8. 1,000 mixed transactions each meet their fate, and leave no fault in any log", async ({
  annotate,
}) => {
  const balances = [alice, ...SENDERS].map(({ id }) => [encodeAddress(id), `${2n ** 60n}`]);
  const patch = site.file("patch.json", JSON.stringify({ balances: { balances } }));
  const spec = await site.spec(
    "spec.json",
    "--wasm",
    TEMPLATE,
    "--preset",
    "local_testnet",
    "--patch",
    patch,
  );
  const { peers } = await startNetwork(site, spec, "--nodes", "3");
  const twin = await startTwin(site, spec);
  const full = peers[2];
  const genesisHash = fromHex(await full.hashAt(0));

  // Uses a nonce up, on both chains.
  await twin.call(SUBMIT, hex(signed(alice, System.remark(NO_BYTES), { nonce: 0n, genesisHash })));
  await twin.call("dev_newBlock");
  const opened = await full.send(full.api.tx.system.remark("0x"));
  await finalizedOnAll(peers, opened.number);

  const mix = mixedTransactions(1000, genesisHash);
  for (const { kind, fate, sender, bytes } of mix) {
    const [theirs, ours] = await Promise.all(
      [peers[sender % 3].rpc, twin].map(
        async (rpc) => (await rpc.request(SUBMIT, [hex(bytes)])).error,
      ),
    );
    expect(theirs?.code, `${kind}: ${JSON.stringify(theirs)}`).toBe(
      typeof fate === "number" ? fate : undefined,
    );
    // The text of a trap is each host's own.
    if (fate === 1002) expect(ours?.code, kind).toBe(fate);
    else expect(ours, kind).toEqual(theirs);
  }

  const due = mix.filter(({ fate }) => fate === "succeeds" || fate === "fails");
  const finalBlocks = async () => blocksOf(full, opened.number + 1, await full.finalized());
  const included = async () =>
    (await finalBlocks()).flatMap(({ extrinsics }) => extrinsics.slice(1));
  await expect.poll(async () => (await included()).length, { interval: 2000 }).toBe(due.length);
  const blocks = await finalBlocks();
  const fates = new Map<string, string>();
  for (const { hash, extrinsics } of blocks) {
    for (const { phase, event } of await (await full.api.at(hash)).query.system.events()) {
      const fate = { ExtrinsicSuccess: "succeeds", ExtrinsicFailed: "fails" }[event.method];
      if (fate) fates.set(extrinsics[phase.asApplyExtrinsic.toNumber()], fate);
    }
  }
  expect(
    due.filter(({ bytes, fate }) => fates.get(hex(bytes)) !== fate).map(({ kind }) => kind),
  ).toEqual([]);

  const last = blocks.at(-1)!.number;
  await finalizedOnAll(peers, last);
  await importOnHost(full, last);
  expectCleanLogs(site, 3);
  const counts: Record<string, number> = {};
  for (const { fate } of mix) counts[fate] = (counts[fate] ?? 0) + 1;
  const sizes = blocks.map(({ extrinsics }) => extrinsics.length - 1).filter(Boolean);
  await annotate(`${JSON.stringify(counts)}, in blocks of ${sizes.join(", ")}`);
});
