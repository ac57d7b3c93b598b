// One network lives through these tests, in order.
import { TEMPLATE } from "@subsembly/test-support/projects";
import type { Client } from "@subsembly/test-support/node/client";
import { beforeAll, expect, test } from "vitest";
import { authorOf, blocksOf } from "../src/blocks.js";
import { expectCleanLogs } from "../src/logs.js";
import { startNetwork, startNode, type Network } from "../src/nodes.js";
import { finalizedOnAll, pairOf, UNIT, type Peer } from "../src/peer.js";
import { Site } from "../src/site.js";
import { startTwin } from "../src/twin.js";
import { upgradeTo } from "../src/upgrade.js";

const WATCH = "author_submitAndWatchExtrinsic";
const site = new Site("two-validators");
let network: Network;
let third: Peer;
const all = () => [...network.peers, third];

beforeAll(async () => {
  const spec = await site.spec("plain.json", "--wasm", TEMPLATE, "--preset", "local_testnet");
  network = await startNetwork(site, spec);
});

async function freeOf(peer: Peer, address: string, hash: string) {
  return (await (await peer.api.at(hash)).query.system.account(address)).data.free.toBigInt();
}

test("2. two validators take turns and finalize, and a third node joins late", async ({
  annotate,
}) => {
  await finalizedOnAll(network.peers, 4);
  const joinedAt = await network.peers[0].height();
  third = (await startNode(site, "third", network.spec)).peer;
  await finalizedOnAll(all(), joinedAt);

  const authorities = ["//Alice", "//Bob"].map((uri) => pairOf(uri).address);
  const blocks = await blocksOf(third, 1, joinedAt);
  const authors = blocks.map((block) => authorOf(block, authorities));
  expect(authors).toEqual(blocks.map(({ slot }) => slot % 2));
  expect(new Set(authors)).toEqual(new Set([0, 1]));
  await expect.poll(network.output).toMatch(/^node-2 +validator +ws:\S+ +2 +#\d+ +#[1-9]/m);
  const slots = blocks.at(-1)!.slot - blocks[0].slot + 1;
  await annotate(
    `Authors ${authors.join("")} in ${slots} slots. The third joined at #${joinedAt}.`,
  );
});

test("3. a transfer sent to the third node is finalized on all three", async ({ annotate }) => {
  const { address } = pairOf("//Ann");
  const start = performance.now();
  const { number, hash } = await third.send(third.api.tx.balances.transferKeepAlive(address, UNIT));
  await annotate(`Final in #${number}, after ${Math.round(performance.now() - start)} ms`);
  expect(await finalizedOnAll(all(), number)).toBe(hash);
  for (const peer of all()) expect(await freeOf(peer, address, hash)).toBe(UNIT);
});

test("3. a nonce gap and a replacement by tip fare in the node's pool as in ours", async ({
  annotate,
}) => {
  const { address } = pairOf("//Ben");
  const sign = async (nonce: number, tip: bigint, units: bigint) => {
    const transfer = third.api.tx.balances.transferKeepAlive(address, units * UNIT);
    return transfer.signAsync(pairOf("//Charlie"), { nonce, tip, era: 0 });
  };
  const [gapped, first, stingy, generous] = await Promise.all([
    sign(1, 0n, 1n),
    sign(0, 1000n, 2n),
    sign(0, 1n, 4n),
    sign(0, UNIT, 8n),
  ]);

  async function play(rpc: Client, nextBlock: () => Promise<unknown>) {
    const submit = async (transaction) =>
      (await rpc.request("author_submitExtrinsic", [transaction.toHex()])).error?.code;
    const waiting = await rpc.subscribe(WATCH, gapped.toHex());
    // All that follows then falls between two blocks.
    await nextBlock();
    const whileGapped = [...waiting.unread];
    const replaced = await rpc.subscribe(WATCH, first.toHex());
    const refusals = [await submit(stingy), await submit(first), await submit(generous)];
    const pending = await rpc.call("author_pendingExtrinsics");
    await nextBlock();
    await expect.poll(() => waiting.unread.at(-1)).toHaveProperty("finalized");
    // Our node has no peer to broadcast to, and other blocks.
    const told = ({ unread }) =>
      unread
        .filter((status) => !status.broadcast)
        .map((status) => (status.inBlock || status.finalized ? Object.keys(status)[0] : status));
    return {
      whileGapped,
      refusals,
      pending: pending.sort(),
      gapped: told(waiting),
      first: told(replaced),
    };
  }

  const twin = await startTwin(site, network.spec);
  const ours = await play(twin, () => twin.call("dev_newBlock"));
  const theirs = await play(third.rpc, async () => {
    const height = await third.height();
    await expect.poll(() => third.height()).toBeGreaterThan(height);
  });
  expect(theirs).toEqual(ours);
  expect(theirs).toEqual({
    whileGapped: ["future"],
    refusals: [1014, 1013, undefined],
    pending: [generous.toHex(), gapped.toHex()].sort(),
    gapped: ["future", "ready", "inBlock", "finalized"],
    first: ["ready", { usurped: generous.hash.toHex() }],
  });
  const hash = await finalizedOnAll(all(), await third.finalized());
  for (const peer of all()) expect(await freeOf(peer, address, hash)).toBe(9n * UNIT);
  await annotate(JSON.stringify({ ...theirs, pending: undefined }));
});

test("6. set_code adds Nicks to the running network, and a name is set", async ({ annotate }) => {
  expect(third.api.tx.nicks).toBeUndefined();
  const upgraded = await upgradeTo(third, "nicks");
  await expect.poll(() => third.api.tx.nicks).toBeDefined();
  const named = await third.send(third.api.tx.nicks.setName("Bobby"), "//Bob");
  expect(named.events).toContain("nicks.NameSet");

  await finalizedOnAll(all(), named.number);
  for (const { api } of all()) {
    const nick = await (await api.at(named.hash)).query.nicks.nameOf(pairOf("//Bob").address);
    expect(JSON.stringify(nick.toHuman())).toContain('"Bobby"');
  }
  expectCleanLogs(site, 3);
  await annotate(`Upgraded in #${upgraded.number}, and named in #${named.number}`);
});
