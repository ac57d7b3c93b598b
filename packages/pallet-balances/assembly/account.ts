// The one way in which an account's balances change. It keeps System's counts in step: a free
// balance of at least the existential deposit is a provider, and reserved or frozen funds are a
// consumer.
import { AccountId, Balance, DispatchResult, u128 } from "@subsembly/core-support";
import { AccountData, AccountInfo, Accounts } from "@subsembly/core-system";
import { BalancesConfig } from "./config";
import { BalancesEvents } from "./events";
import { BalancesStorageEntries } from "./storage";

/** The top bit of an account's flags, and the only one that a new account has. */
const CURRENT_RULES: u64 = 1 << 63;

/** A copy of the account's balances. An unknown account has none. */
export function balancesOf(who: AccountId): AccountData {
  if (BalancesConfig._keepsBalancesInSystem()) return Accounts.info(who).data;
  return BalancesStorageEntries.Account().get(who);
}

/** A copy of the account's counts in System, with its balances in this instance. */
export function accountOf(who: AccountId): AccountInfo {
  const account = Accounts.info(who);
  if (!BalancesConfig._keepsBalancesInSystem()) account.data = balancesOf(who);
  return account;
}

/** Stores balances as they are, with no counting. */
export function storeBalances(who: AccountId, data: AccountData): void {
  if (BalancesConfig._keepsBalancesInSystem()) Accounts.setData(who, data);
  else BalancesStorageEntries.Account().insert(who, data);
}

/** Gives an account from before the current rules the counts that it lacks. False if it had them. */
export function upgradeAccount(who: AccountId): bool {
  const data = balancesOf(who);
  if (isOnCurrentRules(data)) return false;
  data.flags = new u128(data.flags.low, data.flags.high | CURRENT_RULES);
  if (data.reserved > 0n && data.frozen === 0n) {
    if (Accounts.info(who).providers === 0) {
      data.free = data.free.max(BalancesConfig.existentialDeposit());
      Accounts.incProviders(who);
    }
    Accounts.incConsumersWithoutLimit(who).ignore();
  }
  storeBalances(who, data);
  BalancesEvents.Upgraded(who);
  return true;
}

/** A change to one account: construct it, edit `data`, then `commit`. */
export class AccountUpdate {
  readonly data: AccountData;
  /** Whether the account had no balances before. */
  readonly isNew: bool;
  private readonly provided: bool;
  private readonly consumed: bool;

  /** Pass `current` if the account's balances have just been read. It becomes `data`. */
  constructor(
    private readonly who: AccountId,
    current: AccountData | null = null,
  ) {
    let data = current ?? balancesOf(who);
    if (!isOnCurrentRules(data)) {
      upgradeAccount(who);
      data = balancesOf(who);
    }
    this.data = data;
    this.isNew = isUnknown(who, data);
    this.provided = provides(data);
    this.consumed = consumes(data);
  }

  /** Stores the change. An account that is left with too little is removed, and its dust burnt. */
  commit(): DispatchResult {
    const counted = this.updateCounts();
    if (counted.failed) return counted;
    const { data } = this;
    const isDust = !provides(data) && data.reserved === 0n;
    if (isDust) removeBalances(this.who);
    else storeBalances(this.who, data);

    if (this.isNew) BalancesEvents.Endowed(this.who, data.free);
    if (isDust && data.free > 0n) {
      BalancesEvents.DustLost(this.who, data.free);
      lowerIssuance(data.free);
    }
    return DispatchResult.ok();
  }

  private updateCounts(): DispatchResult {
    const { who } = this;
    const providing = provides(this.data);
    const consuming = consumes(this.data);
    if (providing && !this.provided) Accounts.incProviders(who);
    if (this.consumed && !consuming) Accounts.decConsumers(who);
    // The second case mends an account whose count another pallet wrongly took away.
    if (consuming && (!this.consumed || Accounts.info(who).consumers === 0)) {
      const added = Accounts.incConsumers(who);
      if (added.failed) return added;
    }
    if (providing || !this.provided) return DispatchResult.ok();

    const left = Accounts.decProviders(who);
    if (left.failed && this.consumed && !consuming) Accounts.incConsumers(who).ignore();
    if (left.failed && consuming && !this.consumed) Accounts.decConsumers(who);
    return left;
  }
}

export function raiseIssuance(amount: Balance): void {
  const issuance = BalancesStorageEntries.TotalIssuance();
  issuance.put(issuance.get().saturatingAdd(amount));
}

export function lowerIssuance(amount: Balance): void {
  const issuance = BalancesStorageEntries.TotalIssuance();
  issuance.put(issuance.get().saturatingSub(amount));
}

/** Lowers the issuance for funds that were destroyed, and says so. */
export function rescind(amount: Balance): void {
  if (amount === 0n) return;
  lowerIssuance(amount);
  BalancesEvents.Rescinded(amount);
}

export function hasFunds(who: AccountId): bool {
  const data = balancesOf(who);
  return data.free > 0n || data.reserved > 0n;
}

/** System has no way to say "no balances" other than the default value. */
function isUnknown(who: AccountId, data: AccountData): bool {
  if (!BalancesConfig._keepsBalancesInSystem())
    return BalancesStorageEntries.Account().find(who).isNone;
  return data.free === 0n && !consumes(data) && data.flags === new AccountData().flags;
}

function isOnCurrentRules(data: AccountData): bool {
  return (data.flags.high & CURRENT_RULES) !== 0;
}

function removeBalances(who: AccountId): void {
  if (BalancesConfig._keepsBalancesInSystem()) Accounts.setData(who, new AccountData());
  else BalancesStorageEntries.Account().remove(who);
}

function provides(data: AccountData): bool {
  return data.free >= BalancesConfig.existentialDeposit();
}

function consumes(data: AccountData): bool {
  return data.reserved > 0n || data.frozen > 0n;
}
