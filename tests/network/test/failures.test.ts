import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startNetwork } from "../src/nodes.js";
import { upgradeProject } from "../src/paths.js";
import { finalizedOnAll, pairOf } from "../src/peer.js";
import { Site } from "../src/site.js";

const site = new Site("failures");

test("calls and a hook of a strict pallet fail, and finality goes on", async ({ annotate }) => {
  const wasm = join(upgradeProject("faulty"), "build/runtime.wasm");
  const spec = await site.spec("plain.json", "--wasm", wasm, "--preset", "local_testnet");
  const { peers } = await startNetwork(site, spec);
  const { api } = peers[0];

  const failureOf = (call, uri: string) =>
    new Promise((resolve, reject) => {
      call
        .signAndSend(pairOf(uri), ({ isError, isFinalized, status, dispatchError, events }) => {
          if (isError) reject(new Error(`The transaction is ${status.type}.`));
          const paid = events.some(
            ({ event }) => event.method === "TransactionFeePaid" && !event.data.actualFee.isZero(),
          );
          if (isFinalized) resolve({ error: dispatchError?.toHuman(), paid });
        })
        .catch(reject);
    });
  const { split, recurse, hoard } = api.tx.faulty;
  expect(
    await Promise.all([
      failureOf(split(0), "//Alice"),
      failureOf(recurse(1e6), "//Bob"),
      failureOf(hoard(), "//Charlie"),
    ]),
  ).toEqual([
    { error: { Arithmetic: "DivisionByZero" }, paid: true },
    { error: "Exhausted", paid: true },
    { error: "Exhausted", paid: true },
  ]);

  const last = Math.max(4, await peers[0].finalized());
  await finalizedOnAll(peers, last + 1);
  for (let number = 1; number <= last; number++) {
    const hash = await peers[1].hashAt(number);
    const { digest } = await peers[1].api.rpc.chain.getHeader(hash);
    const records = digest.logs
      .filter(({ isOther }) => isOther)
      .map(({ asOther }) => Buffer.from(asOther).toString("latin1"));
    const hasFailed = number % 2 === 0;
    expect(records).toEqual(hasFailed ? ["fail\x01\x18Faulty\x28onFinalize\x00"] : []);
    const stored = await (await peers[1].api.at(hash)).query.faulty.last();
    expect(stored.toJSON()).toBe(hasFailed ? number - 1 : number);
  }

  for (const name of ["node-1.log", "node-2.log"]) {
    const log = readFileSync(site.file(name), "utf8");
    expect(log).toMatch(
      /Faulty\.split failed: It tried to divide by zero\. \(project\/assembly\/faulty\.ts:21\)/,
    );
    expect(log).toMatch(/Faulty\.onFinalize failed: The value of an empty Option/);
    expect(log).not.toMatch(/panic|trap|bad block|mismatch|💔/i);
  }
  await annotate(`Final up to #${last + 1}`);
});
