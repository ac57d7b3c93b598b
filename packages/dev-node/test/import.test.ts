import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Sudo, System, Template } from "@subsembly/test-support/calls";
import { Random } from "@subsembly/test-support/random";
import { utf8 } from "@subsembly/test-support/scale";
import { alice, bob, signer } from "@subsembly/test-support/signers";
import { Runtime } from "@subsembly/host";
import { expect, test } from "vitest";
import {
  charlie,
  pay,
  startChain,
  temporaryFolder,
  UNIT,
} from "@subsembly/test-support/node/chain";
import { connectPolkadotJs, follow } from "./support/polkadot-js.js";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { importChain } from "@subsembly/test-support/node/replay";

const BLOCKS = 12;
const { FRAME_RUNTIME, INIT_CWD = "." } = process.env;
const frameFile = FRAME_RUNTIME && resolve(INIT_CWD, FRAME_RUNTIME);

/** A chain on disk with transfers, failures, long and odd keys, removals and a jump in time. */
async function busyChain() {
  const chain = await startChain({ manualSeal: true, basePath: temporaryFolder() });
  const { rpc, wallet } = chain;
  const random = new Random(4);
  const keys = [new Uint8Array(), utf8("a"), utf8("ab"), random.bytes(3000)];
  const calls = [
    () => pay(signer("ed25519", `//${random.below(20)}`), UNIT),
    () => pay(charlie, 1n),
    () => Template.cause_error(),
    () => Template.do_something(BigInt(random.below(9))),
    () => System.remark_with_event(random.bytes(random.below(500))),
    () => Sudo.sudo(System.set_storage([[random.pick(keys), random.bytes(random.below(600))]])),
    () => Sudo.sudo(System.kill_storage([random.pick(keys)])),
  ];
  for (let number = 1; number < BLOCKS; number++) {
    for (let left = random.below(25); left > 0; left--) {
      const from = random.pick([alice, alice, bob]);
      const extrinsic = wallet.sign(random.pick(calls)(), await wallet.nonce(from), {}, from);
      await rpc.call("author_submitExtrinsic", extrinsic);
    }
    await rpc.call("dev_newBlock");
    if (number === 5) await rpc.call("dev_timeTravel", "2200-01-01");
  }
  expect(await wallet.nonce()).toBeGreaterThan(50);
  return chain;
}

test("authored blocks import on a fresh state, with the roots that smoldot computes", async () => {
  const { rpc } = await busyChain();
  const runtime = new Runtime(readFileSync(TEMPLATE));
  expect(await importChain(rpc, () => runtime)).toBe(BLOCKS);
});

test.skipIf(!frameFile)("authored blocks import on the Rust runtime", async () => {
  const { rpc } = await busyChain();
  const frame = new Runtime(readFileSync(frameFile));
  expect(await importChain(rpc, () => frame)).toBe(BLOCKS);
});

test.skipIf(!frameFile)("the node runs the Rust runtime", async () => {
  const { node, rpc, wallet, lines } = await startChain({ wasm: frameFile });
  const api = await connectPolkadotJs(node.url);

  await follow(api.tx.balances.transferKeepAlive(charlie.id, UNIT));
  await follow(api.tx.template.causeError());

  expect(await wallet.balance(charlie)).toBe(UNIT);
  expect(lines.at(-1)).toContain("Template.cause_error: Template.NoneValue");
  const frame = new Runtime(readFileSync(frameFile));
  expect(await importChain(rpc, () => frame)).toBe(2);
});
