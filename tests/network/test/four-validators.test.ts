// A live chain on the kitchensink. Three validators have secrets of their own, and Dave is started by hand.
import { readdirSync, readFileSync } from "node:fs";
import { mnemonicGenerate } from "@polkadot/util-crypto";
import { KITCHENSINK } from "@subsembly/test-support/projects";
import { beforeAll, expect, test } from "vitest";
import { authorOf, blocksOf } from "../src/blocks.js";
import { expectCleanLogs } from "../src/logs.js";
import { startNetwork, startNode, type Network } from "../src/nodes.js";
import { finalizedOnAll, pairOf } from "../src/peer.js";
import { Site } from "../src/site.js";

const site = new Site("four-validators");
const phrases = [1, 2, 3].map(() => mnemonicGenerate());
const secrets = [...phrases, "//Dave"];
const authorities = secrets.map((secret) => pairOf(secret).address);
let network: Network;

beforeAll(async () => {
  const validators = secrets.flatMap((secret, at) => [
    "--validator",
    `${authorities[at]},${pairOf(secret, "ed25519").address}`,
  ]);
  const spec = await site.spec(
    "live.json",
    "--wasm",
    KITCHENSINK,
    "--chain-type",
    "Live",
    ...validators,
  );
  const files = phrases.flatMap((phrase, at) => [
    "--secret-file",
    site.file(`${at}.secret`, phrase),
  ]);
  network = await startNetwork(site, spec, "--nodes", "3", ...files);
});

const startDave = () =>
  startNode(site, "dave", network.spec, "--dave", "--node-key", "d".repeat(64));

test("4. blocks and finality outlast one validator of four, which then catches up", async ({
  annotate,
}) => {
  const [first] = network.peers;
  const finalAuthorsFrom = async (number: number) =>
    (await blocksOf(first, number, await first.finalized())).map((block) =>
      authorOf(block, authorities),
    );
  const dave = await startDave();
  await expect.poll(() => finalAuthorsFrom(1)).toContain(3);

  await dave.peer.disconnect();
  await dave.stop("SIGKILL");
  // His last block may still be on its way.
  const absentFrom = (await first.height()) + 2;
  await finalizedOnAll(network.peers, absentFrom + 3);
  const without = await finalAuthorsFrom(absentFrom);
  expect(new Set(without)).toEqual(new Set([0, 1, 2]));

  const [backAt, start] = [await first.height(), performance.now()];
  const { peer } = await startDave();
  await expect.poll(() => peer.height()).toBeGreaterThanOrEqual(backAt);
  const caughtUp = Math.round(performance.now() - start);
  await expect.poll(() => finalAuthorsFrom(backAt)).toContain(3);
  await finalizedOnAll([...network.peers, peer], await first.finalized());
  await annotate(
    `Killed at #${absentFrom - 2}, restarted at #${backAt}, caught up in ${caughtUp} ms. Authors ${(await finalAuthorsFrom(1)).join("")}`,
  );
});

test("5. author_rotateKeys makes keys that the node holds, and that a spec takes", async () => {
  const { rpc } = network.peers[0];
  const keys = await rpc.call("author_rotateKeys");
  expect(keys).toMatch(/^0x[\da-f]{128}$/);
  expect(await rpc.call("author_rotateKeys")).not.toBe(keys);
  expect(await rpc.call("author_hasSessionKeys", keys)).toBe(true);
  expect(await rpc.call("author_hasKey", keys.slice(0, 66), "aura")).toBe(true);
  expect(await rpc.call("author_hasKey", `0x${keys.slice(66)}`, "gran")).toBe(true);
  expect(await network.peers[1].rpc.call("author_hasSessionKeys", keys)).toBe(false);
  await site.spec("rotated.json", "--wasm", KITCHENSINK, "--validator", keys);
});

test("5. the offchain worker gets its transaction into a block", async ({ annotate }) => {
  const [peer] = network.peers;
  const { api } = peer;
  const posted = await peer.send(api.tx.notices.post("hello", 1));
  const boardAt = async (hash) => (await api.at(hash)).query.notices.board.keys();
  expect(await boardAt(posted.hash)).toHaveLength(1);
  await expect.poll(async () => boardAt(await peer.rpc.call("chain_getFinalizedHead"))).toEqual([]);

  const blocks = await blocksOf(peer, posted.number + 1, await peer.finalized());
  const tasks = blocks.flatMap((block) =>
    block.extrinsics.slice(1).map((bytes) => ({ block, call: api.tx(bytes) })),
  );
  expect(tasks.map(({ call }) => [call.method.method, call.isSigned])).toEqual([["doTask", false]]);
  const { hash, number } = tasks[0].block;
  const events = await (await api.at(hash)).query.system.events();
  expect(events.map(({ event }) => event.method)).toContain("Expired");
  await annotate(`Posted in #${posted.number}, and taken down in #${number}`);
});

test("no log has a fault, and no log or spec a secret", () => {
  expectCleanLogs(site, 5);
  for (const name of readdirSync(site.folder).filter((each) => /\.(log|json|txt)$/.test(each))) {
    const text = readFileSync(site.file(name), "utf8");
    expect(
      phrases.filter((phrase) => text.includes(phrase)),
      name,
    ).toEqual([]);
  }
});
