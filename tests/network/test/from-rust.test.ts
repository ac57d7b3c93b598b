import { expect, test } from "vitest";
import { expectCleanLogs } from "../src/logs.js";
import { startNetwork } from "../src/nodes.js";
import { FRAME } from "../src/paths.js";
import { finalizedOnAll, pairOf, UNIT } from "../src/peer.js";
import { Site } from "../src/site.js";
import { upgradeTo } from "../src/upgrade.js";

const site = new Site("from-rust");

test.skipIf(!FRAME)(
  "7. a chain that starts on Rust goes on finalizing on ours, with every account as it was",
  async ({ annotate }) => {
    const spec = await site.spec("rust.json", "--wasm", FRAME, "--preset", "local_testnet");
    const { peers } = await startNetwork(site, spec);
    const [peer] = peers;
    const { api, rpc } = peer;
    const [alice, ann] = ["//Alice", "//Ann"].map((uri) => pairOf(uri).address);
    const implementationAt = async (hash) =>
      (await rpc.call("state_getRuntimeVersion", hash)).implName;
    const pay = (uri: string) => peer.send(api.tx.balances.transferKeepAlive(ann, UNIT), uri);
    async function ledgerAt(hash: string) {
      const { query } = await api.at(hash);
      const entries = await query.system.account.entries();
      const accounts = entries.map(([{ args }, { nonce, data }]) => [
        `${args[0]}`,
        { nonce: nonce.toNumber(), data: data.toHex() },
      ]);
      return {
        issuance: `${await query.balances.totalIssuance()}`,
        accounts: Object.fromEntries(accounts),
      };
    }

    await Promise.all(["//Alice", "//Bob", "//Charlie"].map(pay));
    const onRust = await rpc.call("chain_getFinalizedHead");
    expect(await implementationAt(onRust)).toBe("solochain-template-runtime");
    const before = await ledgerAt(onRust);
    expect(Object.values(before.accounts).filter(({ nonce }) => nonce === 1)).toHaveLength(3);

    const upgraded = await upgradeTo(peer, "same");
    const onOurs = await finalizedOnAll(peers, upgraded.number + 3);
    expect(await implementationAt(onOurs)).toBe("subsembly");
    // The upgrade is free, and costs Alice a nonce.
    before.accounts[alice].nonce++;
    expect(await ledgerAt(onOurs)).toEqual(before);
    for (const [address, { nonce }] of Object.entries(before.accounts)) {
      expect(await rpc.call("system_accountNextIndex", address)).toBe(nonce);
    }

    const paid = await pay("//Bob");
    await finalizedOnAll(peers, paid.number);
    expect((await api.query.system.account(ann)).data.free.toBigInt()).toBe(4n * UNIT);
    expectCleanLogs(site, 2);
    await annotate(
      `Upgraded in #${upgraded.number} with ${Object.keys(before.accounts).length} accounts. A transfer was final in #${paid.number}.`,
    );
  },
);
