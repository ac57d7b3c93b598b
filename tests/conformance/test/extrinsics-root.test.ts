// Root can overwrite the stored extrinsics, and FRAME removes only those that decode. The Rust build
// passes this test too, as RUNTIME_WASM.
import { decodeHeader } from "@subsembly/chain/internal";
import { expect, test } from "vitest";
import { TemplateBlock } from "@subsembly/test-support/template-block";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { fromHex, toHex } from "@subsembly/test-support/scale";
import { numberedKey } from "@subsembly/test-support/storage";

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
