import { BalancesConfig } from "./config";
import { BalancesStorageEntries } from "./storage";

export class BalancesHooks {
  static checkSettings(): void {
    // An empty account would count as alive, so one that is sent coins would get no provider.
    assert(BalancesConfig.existentialDeposit() > 0n, "ExistentialDeposit must be above zero.");
  }

  /** The issuance need not be the sum of all accounts, since Root may set it to anything. */
  static checkStorage(): void {
    const inactive = BalancesStorageEntries.InactiveIssuance().get();
    assert(
      inactive <= BalancesStorageEntries.TotalIssuance().get(),
      "More is inactive than exists.",
    );
  }
}
