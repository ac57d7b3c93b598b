import {
  AccountId,
  DispatchOutcome,
  DispatchResult,
  ensure,
  ensureSigned,
  MultiAddress,
  Option,
  Origin,
  RuntimeCall,
  StorageValue,
  Weight,
} from "@subsembly/core-support";

export namespace SudoStorageEntries {
  /** The account that may act as Root. */
  export function Key() {
    return new StorageValue<AccountId>("Sudo", "Key");
  }
}

const { Key } = SudoStorageEntries;

export namespace SudoEvents {
  /** A call ran as Root, with this result. */
  export declare function Sudid(sudoResult: DispatchOutcome): void;
  /** The key passed to another account. */
  export declare function KeyChanged(old: Option<AccountId>, new_: AccountId): void;
  /** The key was given up. */
  export declare function KeyRemoved(): void;
  /** A call ran in another account's name, with this result. */
  export declare function SudoAsDone(sudoResult: DispatchOutcome): void;
}

export namespace SudoErrors {
  /** The sender does not hold the key. */
  export declare function RequireSudo(): DispatchResult;
}

/** Each call is for the key holder or Root, and is free when it succeeds. */
export class Sudo {
  /**
   * Runs a call as Root. This succeeds even if that call fails: see the `Sudid` event.
   * @call_index 0
   * @unmetered
   */
  static sudo(origin: Origin, call: RuntimeCall): DispatchResult {
    // It is unmetered because the inner call may run past its weight, as it may in FRAME.
    Sudo._ensureSudo(origin);
    SudoEvents.Sudid(call.dispatchBypassFilter(Origin.root()).toOutcome());
    return DispatchResult.ok().withoutFee();
  }

  /**
   * As `sudo`, at a weight that the sender states.
   * @call_index 1
   * @unmetered
   */
  static sudoUncheckedWeight(origin: Origin, call: RuntimeCall, _weight: Weight): DispatchResult {
    // It is unmetered because the stated weight need not be the true one.
    return Sudo.sudo(origin, call);
  }

  /**
   * Hands the key to another account.
   * @call_index 2
   */
  static setKey(origin: Origin, new_: MultiAddress): DispatchResult {
    Sudo._ensureSudo(origin);
    const holder = new_.lookup().orFail(DispatchResult.cannotLookup());

    const old = Key().get();
    Key().put(holder);
    SudoEvents.KeyChanged(old, holder);
    return DispatchResult.ok().withoutFee();
  }

  /**
   * Runs a call as if `who` had signed it. See the `SudoAsDone` event for its result.
   * @call_index 3
   * @unmetered
   */
  static sudoAs(origin: Origin, who: MultiAddress, call: RuntimeCall): DispatchResult {
    // It is unmetered because the inner call may run past its weight, as it may in FRAME.
    Sudo._ensureSudo(origin);
    const account = who.lookup().orFail(DispatchResult.cannotLookup());
    SudoEvents.SudoAsDone(call.dispatchBypassFilter(Origin.signed(account)).toOutcome());
    return DispatchResult.ok().withoutFee();
  }

  /**
   * Gives up the key. No account can use this pallet afterwards.
   * @call_index 4
   */
  static removeKey(origin: Origin): DispatchResult {
    Sudo._ensureSudo(origin);
    Key().remove();
    SudoEvents.KeyRemoved();
    return DispatchResult.ok().withoutFee();
  }

  static _ensureSudo(origin: Origin): void {
    if (origin.isRoot) return;
    const signer = ensureSigned(origin).orFail();
    const key = Key().get();
    ensure(key.isSome && key.value === signer, SudoErrors.RequireSudo());
  }
}

export class SudoGenesis {
  key: Option<AccountId> = Option.none<AccountId>();

  build(): void {
    if (this.key.isSome) Key().put(this.key.value);
  }
}
