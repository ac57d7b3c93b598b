import { Option } from "@subsembly/core-codec";
import { AccountId } from "../types/primitives";

/**
 * On whose authority a call runs. A pallet adds origins of its own by extending this class.
 * @builtin origin
 * @unnamed
 */
export abstract class Origin {
  static root(): Origin {
    return new Origin.Root();
  }

  static signed(who: AccountId): Origin {
    return new Origin.Signed(who);
  }

  static none(): Origin {
    return new Origin.None();
  }

  /** Whether this is the chain itself, which may do anything. */
  get isRoot(): bool {
    return this instanceof Origin.Root;
  }

  /** Whether nobody stands behind the call: it is an inherent or an unsigned transaction. */
  get isNone(): bool {
    return this instanceof Origin.None;
  }

  /** The account that signed, if one did. */
  get signer(): Option<AccountId> {
    if (!(this instanceof Origin.Signed)) return Option.none<AccountId>();
    return Option.some(changetype<Origin.Signed>(this).account);
  }
}

export namespace Origin {
  export class Root extends Origin {}

  export class Signed extends Origin {
    constructor(readonly account: AccountId) {
      super();
    }
  }

  export class None extends Origin {}
}
