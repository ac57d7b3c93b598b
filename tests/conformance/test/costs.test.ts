// Counts that are the same on every run. Timings belong in a benchmark.
import { expect, test } from "vitest";
import { address, Balances } from "../src/calls.js";
import { APPLIED, DraftBlock, genesis } from "../src/draft-block.js";
import { blake2_256 } from "../src/hashes.js";
import { u32 } from "../src/scale.js";
import { signer } from "../src/signers.js";
import { accountKey, encodeAccount, EXISTENTIAL_DEPOSIT } from "../src/storage.js";

test("importing a transfer between accounts that nothing else touches takes at most 30 host calls", () => {
  const senders = Array.from({ length: 100 }, (_, at) => signer("ed25519", `//Sender${at}`));
  const funds = encodeAccount({ free: 10n ** 12n });
  const draft = new DraftBlock(genesis.with(senders.map(({ id }) => [accountKey(id), funds])));
  senders.forEach((sender, at) => {
    const call = Balances.transfer_keep_alive(address(blake2_256(u32(at))), EXISTENTIAL_DEPOSIT);
    expect(draft.apply(draft.sign(sender, call))).toBe(APPLIED);
  });
  const { hostCalls } = draft.import(draft.finish().block);
  const total = [...hostCalls.values()].reduce((sum, count) => sum + count);
  expect(total / senders.length).toBeLessThanOrEqual(30);
});
