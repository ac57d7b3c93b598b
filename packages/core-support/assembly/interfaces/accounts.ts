import { AccountId } from "../types/primitives";

/** A pallet that wants to know when accounts come and go. */
export interface AccountListener {
  onNewAccount(who: AccountId): void;
  onKilledAccount(who: AccountId): void;
}
