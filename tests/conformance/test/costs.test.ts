// Counts that are the same on every run. Timings belong in the benchmark. After a change that is
// meant to move a count, run this with `-u` and update docs/performance.md. The bars stay.
import { beforeAll, describe, expect, test } from "vitest";
import { address, Balances } from "@subsembly/test-support/calls";
import { APPLIED, TemplateBlock, genesis } from "@subsembly/test-support/template-block";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { code } from "@subsembly/test-support/runtimes";
import { u32 } from "@subsembly/test-support/scale";
import { signer } from "@subsembly/test-support/signers";
import { accountKey, encodeAccount, EXISTENTIAL_DEPOSIT } from "@subsembly/test-support/storage";

const FULL_BLOCK = 1974;
const PAGES_IN_MIB = 16;

describe("importing a block full of transfers, each between accounts of its own,", () => {
  let imported: ReturnType<TemplateBlock["import"]>;

  beforeAll(() => {
    const senders = Array.from({ length: FULL_BLOCK }, (_, at) => signer("sr25519", `//${at}`));
    const recipients = senders.map((_, at) => blake2_256(u32(at)));
    const funds = encodeAccount({ free: 10n ** 12n });
    const ids = [...senders.map(({ id }) => id), ...recipients];
    const draft = new TemplateBlock(genesis.with(ids.map((id) => [accountKey(id), funds])));
    senders.forEach((sender, at) => {
      const call = Balances.transfer_keep_alive(address(recipients[at]), EXISTENTIAL_DEPOSIT);
      expect(draft.apply(draft.sign(sender, call))).toBe(APPLIED);
    });
    imported = draft.import(draft.finish().block);
  });

  test("takes at most 30 host calls for each", () => {
    const total = [...imported.hostCalls.values()].reduce((sum, count) => sum + count);
    expect(total / FULL_BLOCK).toBeLessThanOrEqual(30);
    expect(Object.fromEntries(imported.hostCalls)).toMatchInlineSnapshot(`
      {
        "ext_allocator_free_version_1": 8106,
        "ext_allocator_malloc_version_1": 45,
        "ext_crypto_sr25519_verify_version_2": 1974,
        "ext_hashing_blake2_128_version_1": 3968,
        "ext_hashing_blake2_256_version_1": 1,
        "ext_storage_append_version_1": 7897,
        "ext_storage_clear_prefix_version_2": 1,
        "ext_storage_clear_version_1": 23,
        "ext_storage_exists_version_1": 1,
        "ext_storage_get_version_1": 4100,
        "ext_storage_next_key_version_1": 1,
        "ext_storage_root_version_2": 1,
        "ext_storage_set_version_1": 4045,
        "ext_trie_blake2_256_ordered_root_version_2": 1,
      }
    `);
  });

  test("takes at most 16 MiB", () => {
    expect(imported.peakPages).toBeLessThanOrEqual(16 * PAGES_IN_MIB);
    expect(imported.peakPages).toMatchInlineSnapshot(`23`);
  });
});

test("the template is at most 270 KB", () => {
  expect(code.length).toBeLessThanOrEqual(270_000);
  expect(Math.round(code.length / 1000)).toMatchInlineSnapshot(`261`);
});
