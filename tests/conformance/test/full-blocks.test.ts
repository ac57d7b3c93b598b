import { describe, expect, test } from "vitest";
import { address, Balances, System } from "@subsembly/test-support/calls";
import { APPLIED, TemplateBlock, genesis } from "@subsembly/test-support/template-block";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { toHex, u32, type Bytes } from "@subsembly/test-support/scale";
import { signer } from "@subsembly/test-support/signers";
import {
  accountKey,
  encodeAccount,
  EXISTENTIAL_DEPOSIT,
  readNumber,
} from "@subsembly/test-support/storage";

const EXHAUSTS_RESOURCES = "010006";
const NORMAL_LENGTH = 3_932_160;
const HEAP_PAGES = 2048;

// Ed25519 is the quickest to sign and to check.
const sender = signer("ed25519", "//Sender");
const funded = genesis.with([[accountKey(sender.id), encodeAccount({ free: 10n ** 24n })]]);

/** Applies calls until the block has no room for the next, and returns how many went in. */
function fill(draft: TemplateBlock, callAt: (index: number) => Bytes): number {
  for (let count = 0; ; count++) {
    const result = draft.apply(draft.sign(sender, callAt(count)));
    if (result === EXHAUSTS_RESOURCES) return count;
    expect(result).toBe(APPLIED);
  }
}

function lengthLeft(draft: TemplateBlock): number {
  return NORMAL_LENGTH - Number(readNumber(draft.overlay, "System.AllExtrinsicsLen", 4));
}

function expectImport(draft: TemplateBlock, label: string): void {
  const { block, state } = draft.finish();
  const imported = draft.import(block);
  expect(toHex(imported.state.root())).toBe(toHex(state.root()));
  expect(imported.peakPages).toBeLessThanOrEqual(HEAP_PAGES);
  const size = `${draft.extrinsics.length} extrinsics, ${block.length} bytes`;
  process.stdout.write(`${label}: ${size}, ${imported.peakPages} pages at the peak\n`);
}

describe("within 2,048 heap pages, the runtime imports a block", () => {
  test("filled to its weight limit with transfers that create accounts", () => {
    const draft = new TemplateBlock(funded);
    const count = fill(draft, (index) =>
      Balances.transfer_keep_alive(address(blake2_256(u32(index))), EXISTENTIAL_DEPOSIT),
    );
    expect(count).toBe(1974);
    expectImport(draft, "transfers");
  });

  test.for([
    ["one remark", 1, System.remark],
    ["a few remarks", 7, System.remark_with_event],
  ] as const)("filled to the last byte with %s", ([label, count, remark]) => {
    const draft = new TemplateBlock(funded);
    for (let left = count; left > 0; left--) {
      const share = Math.floor(lengthLeft(draft) / left);
      const signedWith = (length: number): Bytes =>
        draft.sign(sender, remark(new Uint8Array(length).fill(left)));
      const overhead = signedWith(share).length - share;
      if (left === 1)
        expect(draft.apply(signedWith(share - overhead + 1))).toBe(EXHAUSTS_RESOURCES);
      expect(draft.apply(signedWith(share - overhead))).toBe(APPLIED);
    }
    expect(lengthLeft(draft)).toBe(0);
    expectImport(draft, label);
  });

  test("filled with as many empty remarks as its weight allows", () => {
    const draft = new TemplateBlock(funded);
    expect(fill(draft, () => System.remark(new Uint8Array()))).toBe(2510);
    expectImport(draft, "empty remarks");
  });

  test("filled with remarks to both limits at once", () => {
    const draft = new TemplateBlock(funded);
    const count = fill(draft, (index) => System.remark(new Uint8Array(1500).fill(index)));
    expect(count).toBeGreaterThan(2400);
    expect(lengthLeft(draft)).toBeLessThan(1620);
    expectImport(draft, "small remarks");
  });
});
