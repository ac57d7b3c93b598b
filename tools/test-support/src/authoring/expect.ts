import { u8aToHex } from "@polkadot/util";
import type { Value } from "@subsembly/testing";
import { expect } from "vitest";
import type { Chain, Outcome } from "./chain.js";

/** The events of one pallet, without its name. */
export function eventsOf({ events }: Outcome, pallet: string): Value[][] {
  return events
    .filter(([name]) => String(name).startsWith(`${pallet}.`))
    .map(([name, ...fields]) => [String(name).slice(pallet.length + 1), ...fields]);
}

/** Asserts the error, and that the only writes are those of any extrinsic: to System, and a fee. */
export function expectFailure(chain: Chain, run: () => Outcome, error: string): void {
  const { system, balances } = chain.query;
  const exempt = [system.number, balances?.totalIssuance].flatMap((entry) =>
    entry ? [u8aToHex(entry.keyPrefix()).slice(0, entry === system.number ? 34 : undefined)] : [],
  );
  const others = (): string[][] =>
    chain
      .changes()
      .filter(([key]) => !key.startsWith("0x3a") && !exempt.some((start) => key.startsWith(start)));
  const before = others();
  const outcome = run();
  expect(outcome.error).toBe(error);
  expect(others()).toEqual(before);
  const bookkeeping =
    /^(system\.ExtrinsicFailed|balances\.(Withdraw|Deposit)|transactionPayment\.)/;
  expect(outcome.events.filter(([name]) => !bookkeeping.test(String(name)))).toEqual([]);
}
