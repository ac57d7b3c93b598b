// A pallet whose map of amounts is made ten times as fine by a migration, in several forms.
const STEP = `static toV1(after: Option<u32>, meter: WeightMeter): Option<u32> {
    const old = new StorageMap<u32, u64>("Ledger", "Amounts", Hasher.Twox64Concat).iterate(after);
    while (meter.tryConsume(dbWeight(1, 1))) {
      if (!old.next()) return Option.none<u32>();
      LedgerStorageEntries.Amounts().insert(old.key, u128.from(old.value * 10));
    }
    return Option.some(old.key);
  }`;

export const MIGRATIONS = {
  stepped: STEP,
  /** For amounts whose tenfold does not fit 64 bits. */
  mended: STEP.replace(
    "u128.from(old.value * 10)",
    "u128.from(old.value).saturatingMul(u128.from(10))",
  ),
  atOnce: `/** @unmetered */
  static toV1(): Weight {
    const old = new StorageMap<u32, u64>("Ledger", "Amounts", Hasher.Twox64Concat).iterate();
    let used = Weight.zero();
    let total = u128.zero();
    let last = "";
    let bytes = Bytes.empty();
    for (; old.next(); used = used.plus(dbWeight(1, 1))) {
      const amount = u128.from(old.value * 10);
      LedgerStorageEntries.Amounts().insert(old.key, amount);
      total = total.saturatingAdd(amount);
      last = \`\${old.key} has \${amount}.\`;
      bytes = Bytes.fromText(last).slice(1, 6);
    }
    assert(last.endsWith("0.") && bytes == Bytes.fromText(last.substring(1, 6)));
    LedgerStorageEntries.Total().put(total);
    return used;
  }`,
} as const;

export function ledgerWith(migration: string): string {
  return `import { AccountId, BlockNumber, Bytes, dbWeight, Hasher, Option, StorageMap, StorageValue, u128, Weight, WeightMeter } from "@subsembly/core-support";

export namespace LedgerStorageEntries {
  export function Amounts(): StorageMap<u32, u128> { return new StorageMap<u32, u128>("Ledger", "Amounts", Hasher.Twox64Concat); }
  export function Total(): StorageValue<u128> { return new StorageValue<u128>("Ledger", "Total"); }
  export function Seen(): StorageValue<BlockNumber> { return new StorageValue<BlockNumber>("Ledger", "Seen"); }
  export function Upgraded(): StorageValue<bool> { return new StorageValue<bool>("Ledger", "Upgraded"); }
}

/** @storage_version 1 */
export class Ledger {
  /** @call_index 0 */
  static touch(_who: AccountId): void {}
}

export class LedgerWeights { static touch(): Weight { return new Weight(1_000_000_000); } }

export class LedgerMigrations {
  ${migration}
}

export class LedgerHooks {
  static onRuntimeUpgrade(): Weight { LedgerStorageEntries.Upgraded().put(true); return Weight.zero(); }
  static onFinalize(number: BlockNumber): void { LedgerStorageEntries.Seen().put(number); }
}
`;
}
