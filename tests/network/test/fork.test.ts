import { createHash } from "node:crypto";
import { join } from "node:path";
import { encodeAddress } from "@polkadot/util-crypto";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { expect, test } from "vitest";
import { rpcUrlOf, localFlags, untilLogged } from "../src/nodes.js";
import { BIN, FRAME, NODE, upgradeProject } from "../src/paths.js";
import { pairOf, Peer, UNIT } from "../src/peer.js";
import { run, Site } from "../src/site.js";
import { Client } from "@subsembly/test-support/node/client";

const ACCOUNTS = 100_000;
const UPGRADE = join(upgradeProject("same"), "build/runtime.wasm");
const site = new Site("fork");

/** Nobody has the key of an account that is a hash. */
const keyless = (at) => encodeAddress(createHash("sha256").update(`${at}`).digest());
const balances = Array.from({ length: ACCOUNTS }, (_, at) => [keyless(at), Number(5n * UNIT)]);
balances.push([pairOf("//Alice").address, Number(1000n * UNIT)]);
const patch = site.file("patch.json", JSON.stringify({ balances: { balances } }));

async function startFork(name, url, ...flags) {
  const [log, start] = [site.file(`${name}.txt`), performance.now()];
  const args = [BIN, "dev", "--fork", url, "--port", "0", "--mock-signature-host", ...flags];
  const line = await untilLogged(site.start(process.execPath, args, log), log, "RPC  ");
  const [own] = /ws:\S+/.exec(line);
  const rpc = await Client.connect(own);
  await rpc.call("system_accountNextIndex", keyless(1));
  const answered = performance.now() - start;
  rpc.socket.close();
  return { peer: await Peer.connect(site, own), answered };
}

async function payAs({ api }, sender, recipient) {
  const { genesisHash, runtimeVersion } = api;
  const transfer = api.tx.balances.transferKeepAlive(recipient, UNIT);
  transfer.signFake(sender, { nonce: 0, genesisHash, runtimeVersion, blockHash: genesisHash });
  transfer.signature.set(Buffer.from("deadbeef".padEnd(128, "cd"), "hex"));
  await transfer.send();
}

const freeOf = async ({ api }, who) => (await api.query.system.account(who)).data.free.toBigInt();

test.for([
  ["ours", TEMPLATE, []],
  // The Rust build has two pallets more, which the upgrade removes.
  ["rust", FRAME, ["Session", "ValidatorManager"]],
])(
  "a stock node with 100,000 accounts is forked, sent on and upgraded: %s",
  async ([name, wasm, broken], { annotate, skip }) => {
    if (!wasm) skip();
    const spec = await site.spec(
      `${name}.json`,
      "--wasm",
      wasm,
      "--preset",
      "development",
      "--patch",
      patch,
      "--raw",
    );
    const log = site.file(`${name}.log`);
    const flags = ["--alice", "--force-authoring", "--unsafe-force-node-key-generation"];
    const args = ["--chain", spec, "--base-path", site.file(name), ...localFlags(0), ...flags];
    const node = site.start(NODE, args, log);
    const url = await rpcUrlOf(node, log);
    const source = await Peer.connect(site, url);
    await expect.poll(() => source.finalized()).toBeGreaterThan(0);
    const [sender, recipient] = [keyless(54_321), keyless(99_999)];

    const plain = await startFork(`${name}-fork`, url);
    await payAs(plain.peer, sender, recipient);
    await expect.poll(() => freeOf(plain.peer, recipient)).toBe(6n * UNIT);

    const upgraded = await startFork(
      `${name}-upgraded`,
      url.replace("ws", "http"),
      "--wasm",
      UPGRADE,
    );
    expect(upgraded.peer.api.runtimeVersion.specVersion.toNumber()).toBe(101);
    await payAs(upgraded.peer, sender, recipient);
    await expect.poll(() => freeOf(upgraded.peer, recipient)).toBe(6n * UNIT);

    const start = performance.now();
    const { stdout } = await run(process.execPath, [
      BIN,
      "check-upgrade",
      url,
      UPGRADE,
      "--json",
    ]).catch((exit) => exit);
    const checked = performance.now() - start;
    const { trial, findings } = JSON.parse(stdout);
    const breaks = findings.filter(({ level }) => level === "break");
    expect(breaks.map(({ subject }) => subject)).toEqual(broken);
    expect(trial.upgradedAgain).toBe("Sudo.sudo");
    expect(trial.decoded).toBeGreaterThan(ACCOUNTS);

    expect([await freeOf(source, sender), await freeOf(source, recipient)]).toEqual([
      5n * UNIT,
      5n * UNIT,
    ]);
    expect((await source.rpc.call("state_getRuntimeVersion")).specVersion).toBe(100);
    expect(await source.rpc.call("author_pendingExtrinsics")).toEqual([]);
    const [first, second, third] = [plain.answered, upgraded.answered, checked].map(Math.round);
    await annotate(
      `The fork answered after ${first} ms, and with an upgrade after ${second} ms. check-upgrade took ${third} ms.`,
    );
    await source.disconnect();
    await node.stop();
  },
);
