import { Option } from "@subsembly/core-codec";
import { AccountId } from "../types/primitives";

/** On whose authority a call runs. */
export class Origin {
  protected constructor(
    /** Whether this is the chain itself, which may do anything. */
    readonly isRoot: bool,
    /** The account that signed, if one did. */
    readonly signer: Option<AccountId>,
  ) {}

  static root(): Origin {
    return new Origin(true, Option.none<AccountId>());
  }

  static signed(who: AccountId): Origin {
    return new Origin(false, Option.some(who));
  }

  static none(): Origin {
    return new Origin(false, Option.none<AccountId>());
  }

  /** Whether nobody stands behind the call: it is an inherent or an unsigned transaction. */
  get isNone(): bool {
    return !this.isRoot && this.signer.isNone;
  }
}
