import fc from "fast-check";
import { expect, test } from "vitest";
import { Overlay, State } from "../src/index.js";
import { ImportOverlay } from "../src/internal.js";

// So few keys and values that the two sides often agree. A long value shows the trie's version.
const key = fc.nat(2).map((byte) => Uint8Array.of(byte));
const value = fc.constantFrom(undefined, new Uint8Array(), new Uint8Array(40));
const writes = fc.array(fc.tuple(key, value), { maxLength: 3 });

test("an importer's root is that of its own writes, whatever the author wrote", () => {
  let shared = 0;
  const property = fc.property(writes, writes, writes, writes, (old, both, author, importer) => {
    const base = State.empty.with(old, 0);
    const authored = new Overlay(base);
    const imported = new ImportOverlay(authored);
    for (const [key, value] of [...both, ...author]) authored.set(key, value);
    for (const [key, value] of [...both, ...importer]) imported.set(key, value);

    expect(imported.toState(1).root()).toEqual(base.with([...both, ...importer], 1).root());
    if (imported.atRoot === authored.toState(1)) shared++;
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(shared).toBeGreaterThan(100);
});
