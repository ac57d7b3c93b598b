// Types, constants, functions and classes from another module.

import type { Change, Entry, Phase as Stage } from "./shared/ledger";
import {
  Book,
  describe,
  entry,
  isCredit,
  page,
  PHASES,
  scaleBy,
  secret,
  UNIT as ONE,
  type Page,
  type Visitor,
} from "./shared/ledger";

interface Payment {
  memo?: string;
  amount: bigint;
  who: string;
}

interface Secret {
  code: string;
}

interface Dated extends Entry {
  block: u32;
}

const PREFIX = "imports";

const UNIT = ONE * 1000n;

function changes(): Change[] {
  return [
    { kind: "Freeze", until: 9 },
    { kind: "Credit", entry: entry("ann") },
  ];
}

export function importedInterface(): string {
  const mine: Entry = { who: "bob", amount: 2n, memo: "m" };
  return describe(mine);
}

export function importedUnion(): string {
  return changes()
    .map((change) => (change.kind === "Freeze" ? `${change.until}` : change.entry.who))
    .join();
}

export function importedPredicate(): string {
  return changes()
    .filter(isCredit)
    .map((change) => describe(change.entry))
    .join();
}

export function renamedLiteralUnion(): string {
  const stage: Stage = PHASES[1];
  return `${stage} ${stage === "Closed"} ${PHASES.indexOf("Open")}`;
}

export function defaultsUseTheirOwnModulesNames(): string {
  return `${describe(entry("ann"))} ${PREFIX} ${UNIT} ${ONE}`;
}

export function localTwinOfAnImportedInterface(): string {
  const made = entry("ann");
  const payment: Payment = made;
  payment.memo = "paid";
  return `${describe(made)} ${payment === made}`;
}

export function privateTypesOfOneNameStayApart(): string {
  const mine: Secret = { code: "x" };
  return `${mine.code + 1} ${secret().code + 1}`;
}

export function importedGeneric(): string {
  const log: string[] = [];
  for (let from: u32 | undefined = 0; from !== undefined;) {
    const found: Page<string> = page(["a", "b", "c"], from, 2);
    log.push(found.items.join(""));
    from = found.next;
  }
  return log.join();
}

export function importedFunctionsAsCallbacks(): string {
  return [entry("a", 1n), entry("b", 2n)].map(scaleBy(3n)).map(describe).join();
}

export function importedClassTakesAClosure(): string {
  const log: string[] = [];
  const book = new Book();
  book.entries.push(entry("a"), { who: "b", amount: 1n });
  const visitor: Visitor = ({ who }, i) => {
    log.push(who + i);
  };
  book.visit(visitor);
  return `${log} ${book.total}`;
}

// Refused: is laid out differently
export function extendedImportedInterface(): string {
  const dated: Dated = { ...entry("ann"), block: 4 };
  return `${describe(dated)}@${dated.block}`;
}

export function localShadowsAnImport(): string {
  const entry = (n: i32) => n + 1;
  return `${entry(1)} ${changes().length}`;
}
