import {
  AccountId,
  DispatchError,
  DispatchResult,
  Nonce,
  saturatingAdd,
  saturatingSub,
  wrappingAdd,
} from "@subsembly/core-support";
import { SystemConfig } from "./config";
import { SystemEvents } from "./events";
import { SystemStorageEntries } from "./storage";
import { AccountData, AccountInfo } from "./types";

/**
 * An account exists while a provider or a sufficient vouches for it. A consumer keeps its last
 * provider from leaving. Each pallet must undo exactly the counts that it raised.
 */
export namespace Accounts {
  /** A copy of the account's record. An unknown account has all zeros. */
  export function info(who: AccountId): AccountInfo {
    return SystemStorageEntries.Account().get(who);
  }

  export function exists(who: AccountId): bool {
    return SystemStorageEntries.Account().has(who);
  }

  export function incNonce(who: AccountId): void {
    const account = info(who);
    account.nonce = wrappingAdd<Nonce>(account.nonce, 1);
    save(who, account);
  }

  export function incProviders(who: AccountId): void {
    const account = info(who);
    if (!isAlive(account)) noteNewAccount(who);
    account.providers = saturatingAdd<u32>(account.providers, 1);
    save(who, account);
  }

  export function canDecProviders(who: AccountId): bool {
    const account = info(who);
    return account.consumers == 0 || account.providers > 1;
  }

  /** Fails with `ConsumerRemaining` if this is the last provider and a consumer needs it. */
  export function decProviders(who: AccountId): DispatchResult {
    const account = info(who);
    account.providers = saturatingSub<u32>(account.providers, 1);
    if (account.providers == 0 && account.consumers > 0) {
      return DispatchResult.fail(new DispatchError.ConsumerRemaining());
    }
    saveOrKill(who, account);
    return DispatchResult.ok();
  }

  export function incSufficients(who: AccountId): void {
    const account = info(who);
    if (!isAlive(account)) noteNewAccount(who);
    account.sufficients = saturatingAdd<u32>(account.sufficients, 1);
    save(who, account);
  }

  export function decSufficients(who: AccountId): void {
    const account = info(who);
    account.sufficients = saturatingSub<u32>(account.sufficients, 1);
    saveOrKill(who, account);
  }

  /** Fails with `NoProviders` or `TooManyConsumers`. */
  export function incConsumers(who: AccountId): DispatchResult {
    const account = info(who);
    if (account.providers > 0 && account.consumers >= SystemConfig._maxConsumers()) {
      return DispatchResult.fail(new DispatchError.TooManyConsumers());
    }
    return incConsumersWithoutLimit(who);
  }

  /** Fails with `NoProviders`. */
  export function incConsumersWithoutLimit(who: AccountId): DispatchResult {
    const account = info(who);
    if (account.providers == 0) return DispatchResult.fail(new DispatchError.NoProviders());
    account.consumers = saturatingAdd<u32>(account.consumers, 1);
    save(who, account);
    return DispatchResult.ok();
  }

  export function decConsumers(who: AccountId): void {
    const account = info(who);
    account.consumers = saturatingSub<u32>(account.consumers, 1);
    save(who, account);
  }

  /**
   * For the one pallet that keeps its balances in the account record. An account that nothing
   * keeps alive is removed instead.
   */
  export function setData(who: AccountId, data: AccountData): void {
    const account = info(who);
    account.data = data;
    if (isAlive(account)) save(who, account);
    else SystemStorageEntries.Account().remove(who);
  }
}

/** @runtime_api 1 */
export class AccountNonceApi {
  /** The nonce that the account's next transaction must carry. */
  static accountNonce(account: AccountId): Nonce {
    return Accounts.info(account).nonce;
  }
}

export function isAlive(account: AccountInfo): bool {
  return account.providers > 0 || account.sufficients > 0;
}

function noteNewAccount(who: AccountId): void {
  const listeners = SystemConfig.accountListeners();
  for (let i = 0; i < listeners.length; i++) listeners[i].onNewAccount(who);
  SystemEvents.NewAccount(who);
}

function save(who: AccountId, account: AccountInfo): void {
  SystemStorageEntries.Account().insert(who, account);
}

function saveOrKill(who: AccountId, account: AccountInfo): void {
  if (isAlive(account)) {
    save(who, account);
    return;
  }
  if (SystemStorageEntries.Account().find(who).isSome) {
    const listeners = SystemConfig.accountListeners();
    for (let i = 0; i < listeners.length; i++) listeners[i].onKilledAccount(who);
    SystemEvents.KilledAccount(who);
  }
  SystemStorageEntries.Account().remove(who);
}
