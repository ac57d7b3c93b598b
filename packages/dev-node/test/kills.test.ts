// A few kills by default. `pnpm test:kills` runs this file in the mode `many`.
import { setTimeout as sleep } from "node:timers/promises";
import {
  charlie,
  hex,
  pay,
  temporaryFolder,
  UNIT,
  Wallet,
} from "@subsembly/test-support/node/chain";
import { DevCommand } from "@subsembly/test-support/node/command";
import { fetchState } from "@subsembly/test-support/node/replay";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { Random } from "@subsembly/test-support/random";
import { expect, test } from "vitest";

const KILLS = import.meta.env.MODE === "many" ? 200 : 6;

/** Checks the chain against all that was announced, and returns Alice's nonce. */
async function expectWhole(wallet, announced) {
  const { rpc } = wallet;
  expect(await rpc.call("chain_getBlockHash", [...announced.keys()])).toEqual([
    ...announced.values(),
  ]);
  const { stateRoot } = await rpc.call("chain_getHeader");
  expect(hex((await fetchState(rpc)).root())).toBe(stateRoot);
  const nonce = await wallet.nonce();
  expect(await wallet.balance(charlie)).toBe(BigInt(nonce) * UNIT);
  return nonce;
}

test(
  `killed at ${KILLS} random moments, it keeps each block that it announced`,
  { timeout: KILLS * 60_000 },
  async ({ annotate }) => {
    const random = new Random(50);
    const args = ["--wasm", TEMPLATE, "--port", "0", "--base-path", temporaryFolder()];
    const announced = new Map();
    let startMs = 500;

    for (let round = 0; round < KILLS; round++) {
      const [began, command] = [performance.now(), new DevCommand(args)];
      // The database is opened, and at first made, late in the start.
      if (round % 5 === 0) {
        await sleep((startMs * random.between(70, 100)) / 100);
        await command.stop("SIGKILL");
        continue;
      }
      const wallet = await Wallet.connect(await command.url);
      startMs = performance.now() - began;
      const { rpc } = wallet;
      let nonce = await expectWhole(wallet, announced);
      const height = await wallet.height();
      const follow = await rpc.subscribe("chainHead_v1_follow", false);
      const repeat = (send) =>
        send().then(
          () => repeat(send),
          () => {},
        );
      for (let senders = random.between(1, 6); senders > 0; senders--) {
        void repeat(() =>
          rpc.call("author_submitExtrinsic", wallet.sign(pay(charlie, UNIT), nonce++)),
        );
      }
      // Long commits, after which the file is mapped afresh.
      const large = [["0x01", hex(random.bytes(1000)).padEnd(1_000_000, "0")]];
      if (round % 5 === 2) void repeat(() => rpc.call("dev_setStorage", large));
      await expect.poll(() => follow.unread.length, { interval: 1 }).toBeGreaterThan(2);
      await sleep(random.below(200));
      await command.stop("SIGKILL");
      await rpc.closed;

      const blocks = follow.unread.filter(({ event }) => event === "newBlock");
      expect(blocks.length).toBeGreaterThan(0);
      blocks.forEach(({ blockHash }, index) => announced.set(height + 1 + index, blockHash));
    }

    const wallet = await Wallet.connect(await new DevCommand(args).url);
    const transfers = await expectWhole(wallet, announced);
    for (const hash of announced.values())
      expect(await wallet.rpc.call("archive_v1_body", hash)).not.toBeNull();
    await annotate(`${announced.size} blocks were announced, with ${transfers} transfers.`);
  },
);
