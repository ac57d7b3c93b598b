// What this chain sets for itself. A class is named after a pallet instance, so the two mounts of
// pallet-balances each have their own.
import { Balance, Origin, RuntimeCall } from "@subsembly/core-support";
import { MultisigOrigin } from "./pallets/multisig";

export class SystemConfig {
  /** A multisig is itself to its own pallet, and a signed account to every other. */
  static convertOrigin(origin: Origin, call: RuntimeCall): Origin {
    if (!(origin instanceof MultisigOrigin) || call.palletName === "Multisig") return origin;
    return Origin.signed(origin.account);
  }
}

export class RewardsConfig {
  /** Rewards are whole points. */
  static existentialDeposit(): Balance {
    return 10n;
  }
}

export class NicksConfig {
  /** In Rewards, as subsembly.config.ts wires it. */
  static deposit(): Balance {
    return 100n;
  }
}
