// Root can overwrite the stored extrinsics, and FRAME removes only those that decode. The Rust build
// passes this test too, as RUNTIME_WASM.
import { decodeHeader } from "@subsembly/chain/internal";
import { expect, test } from "vitest";
import { Sudo, System } from "@subsembly/test-support/calls";
import { alice } from "@subsembly/test-support/signers";
import { APPLIED, genesis, TemplateBlock } from "@subsembly/test-support/template-block";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { fromHex, toHex, u32 } from "@subsembly/test-support/scale";
import { keyOf, numberedKey } from "@subsembly/test-support/storage";

const KEY = numberedKey("System.ExtrinsicData", 0);
/** A trie of one leaf: its header, the key of index 0, and the value's length and bytes. */
const rootOfOne = (vector: string) => toHex(blake2_256(fromHex(`4200${vector}`)));

test.for([
  ["absent", undefined, "00", undefined],
  ["of no bytes", "", "00", ""],
  ["cut off", "0c0102", "00", "0c0102"],
  ["behind an overlong length", "050001", "00", "050001"],
  ["followed by more", "080102ff", "080102", undefined],
] as const)("a stored extrinsic that is %s fares as in FRAME", ([, stored, counted, left]) => {
  const draft = new TemplateBlock();
  draft.overlay.set(KEY, stored === undefined ? undefined : fromHex(stored));
  const { header, state } = draft.finish();
  expect(toHex(header)).toContain(toHex(decodeHeader(header).stateRoot) + rootOfOne(counted));
  const after = state.get(KEY);
  expect(after && toHex(after)).toBe(left);
});

// An importer keeps the extrinsics from the host for as long as nothing else can tell.
const entry = (index) => numberedKey("System.ExtrinsicData", index);
const LEFT = fromHex("080102");

test.for([
  ["one was left by an earlier block", [[entry(1), LEFT]], []],
  ["one was left past the last", [[entry(9), LEFT]], []],
  ["Root replaces an earlier one", [], [System.set_storage([[entry(0), LEFT]])]],
  ["Root writes a later one", [], [System.set_storage([[entry(3), LEFT]])]],
  ["Root removes one", [], [System.kill_storage([entry(1)])]],
  ["Root removes all", [], [System.kill_prefix(keyOf("System.ExtrinsicData"), 9)]],
  ["Root moves the index", [], [System.set_storage([[Buffer.from(":extrinsic_index"), u32(0)]])]],
  ["one is long", [], [System.set_storage([[u32(1), new Uint8Array(3000)]])]],
] as const)("an importer ends as the author does when %s", ([, planted, calls]) => {
  const draft = new TemplateBlock(genesis.with(planted));
  const remark = System.remark(new Uint8Array(100));
  for (const call of [remark, ...calls.map(Sudo.sudo), remark])
    expect(draft.apply(draft.sign(alice, call))).toBe(APPLIED);
  const { block, state } = draft.finish();
  expect(toHex(draft.import(block).state.root())).toBe(toHex(state.root()));
});
