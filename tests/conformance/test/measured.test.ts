// The template with `weights: "measured"`. The benchmark times its full block beside FRAME's.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Runtime } from "@subsembly/host";
import { loadConfig, prepareRuntime } from "@subsembly/runtime-builder/internal";
import { address, Balances } from "@subsembly/test-support/calls";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { copyTemplate, edit } from "@subsembly/test-support/projects";
import { toHex, u32 } from "@subsembly/test-support/scale";
import { signer } from "@subsembly/test-support/signers";
import { accountKey, encodeAccount, EXISTENTIAL_DEPOSIT } from "@subsembly/test-support/storage";
import {
  APPLIED,
  genesis,
  GENESIS_HASH,
  TemplateBlock,
} from "@subsembly/test-support/template-block";
import { expect, onTestFinished, test } from "vitest";

const EXHAUSTS_RESOURCES = "010006";
const FRAME_FULL_BLOCK = 1974;

test("a block holds at least 1.5 times FRAME's transfers, and none runs out of weight", async () => {
  const project = mkdtempSync(join(tmpdir(), "subsembly-measured-"));
  onTestFinished(() => rmSync(project, { recursive: true }));
  copyTemplate(project);
  edit(join(project, "subsembly.config.ts"), `weights: "frame"`, `weights: "measured"`);
  const prepared = await prepareRuntime(project, await loadConfig(project));
  const runtime = new Runtime(await prepared.compile(false));

  const sender = signer("ed25519", "//Sender");
  const funded = genesis.with([[accountKey(sender.id), encodeAccount({ free: 10n ** 24n })]]);
  const place = { runtime, genesisHash: GENESIS_HASH, parentHash: GENESIS_HASH, number: 1 };
  const draft = new TemplateBlock(funded, place);
  let count = 0;
  for (; ; count++) {
    const call = Balances.transfer_keep_alive(address(blake2_256(u32(count))), EXISTENTIAL_DEPOSIT);
    const result = draft.apply(draft.sign(sender, call));
    if (result === EXHAUSTS_RESOURCES) break;
    expect(result).toBe(APPLIED);
  }
  expect(count).toBeGreaterThanOrEqual(1.5 * FRAME_FULL_BLOCK);

  const { block, state } = draft.finish();
  expect(toHex(draft.import(block).state.root())).toBe(toHex(state.root()));
});
