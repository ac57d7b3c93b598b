import {
  AccountId,
  Balance,
  forEachInScope,
  GenesisError,
  Option,
  Pair,
  Triple,
} from "@subsembly/core-support";
import { AccountData, Accounts } from "@subsembly/core-system";
import { storeBalances } from "./account";
import { BalancesConfig } from "./config";
import { BalancesStorageEntries } from "./storage";

export type Endowment = Pair<AccountId, Balance>;
/** FRAME's count, balance and derivation path of accounts to make up. */
export type DevAccounts = Triple<u32, Balance, Option<string>>;

export class BalancesGenesis {
  balances: Endowment[] = [];
  /** Here so that a config written for FRAME is accepted. It must be null. */
  devAccounts: Option<DevAccounts> = Option.none<DevAccounts>();

  check(): GenesisError | null {
    if (this.devAccounts.isSome) {
      return new GenesisError(
        "devAccounts",
        "this runtime derives no keys; list the accounts in balances",
      );
    }
    const minimum = BalancesConfig.existentialDeposit();
    let total = 0n;
    for (let i = 0; i < this.balances.length; i++) {
      const amount = this.balances[i].second;
      const sum = total.checkedAdd(amount);
      if (amount < minimum) {
        return new GenesisError(
          `balances[${i}][1]`,
          `less than the existential deposit of ${minimum}`,
        );
      }
      if (sum.isNone)
        return new GenesisError(`balances[${i}][1]`, "the total issuance no longer fits 128 bits");
      total = sum.value;
    }
    const repeated = findRepeated(this.balances);
    return repeated < 0 ? null : new GenesisError(`balances[${repeated}][0]`, "duplicate account");
  }

  build(): void {
    const total = this.balances.reduce((sum, { second: amount }) => sum.saturatingAdd(amount), 0n);
    BalancesStorageEntries.TotalIssuance().put(total);
    forEachInScope(this.balances, endow);
  }
}

function endow({ first: who, second: amount }: Endowment): void {
  const data = new AccountData();
  data.free = amount;
  Accounts.incProviders(who);
  storeBalances(who, data);
}

/** The position of an endowment whose account came before, or -1. */
function findRepeated(endowments: Endowment[]): i32 {
  // The sort is stable, so of two equal accounts the later one comes second.
  const sorted = [...endowments].sort((left, right) => left.first.compare(right.first));
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i].first === sorted[i - 1].first) return endowments.indexOf(sorted[i]);
  }
  return -1;
}
