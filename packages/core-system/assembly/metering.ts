// What the meter needs to know of System.
import { AccountId } from "@subsembly/core-support";
import { SystemConfig } from "./config";
import { SystemStorageEntries } from "./storage";

export function limitsProofSize(): bool {
  return SystemConfig.blockWeights().maxBlock.proofSize != u64.MAX_VALUE;
}

export function warmAccount(who: AccountId): void {
  SystemStorageEntries.Account().warm(who);
}
