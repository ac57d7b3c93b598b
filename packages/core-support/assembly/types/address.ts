import { Bytes, Compact, Option, Unit } from "@subsembly/core-codec";
import { AccountId, Bytes20, Bytes32 } from "./primitives";

/**
 * The ways in which a transaction can name an account.
 * @path sp_runtime::multiaddress::MultiAddress
 * @type_param AccountId AccountId
 * @type_param AccountIndex Unit
 * @unnamed
 */
export abstract class MultiAddress {
  /** The account that is named. Only an `Id` names one. */
  lookup(): Option<AccountId> {
    if (!(this instanceof MultiAddress.Id)) return Option.none<AccountId>();
    return Option.some(changetype<MultiAddress.Id>(this).account);
  }
}

export namespace MultiAddress {
  export class Id extends MultiAddress {
    constructor(readonly account: AccountId) {
      super();
    }
  }

  export class Index extends MultiAddress {
    constructor(readonly index: Compact<Unit>) {
      super();
    }
  }

  export class Raw extends MultiAddress {
    constructor(readonly bytes: Bytes) {
      super();
    }
  }

  export class Address32 extends MultiAddress {
    constructor(readonly bytes: Bytes32) {
      super();
    }
  }

  export class Address20 extends MultiAddress {
    constructor(readonly bytes: Bytes20) {
      super();
    }
  }
}
