import { AccountId, Balance, BalanceStatus, DispatchResult } from "@subsembly/core-support";

export namespace BalancesEvents {
  /** An account got its first funds. */
  export declare function Endowed(account: AccountId, freeBalance: Balance): void;
  /** An account fell below the existential deposit, and what was left was burnt. */
  export declare function DustLost(account: AccountId, amount: Balance): void;
  /** Funds moved between two accounts. */
  export declare function Transfer(from: AccountId, to: AccountId, amount: Balance): void;
  /** Root overwrote a free balance. */
  export declare function BalanceSet(who: AccountId, free: Balance): void;
  /** Free funds went into reserve. */
  export declare function Reserved(who: AccountId, amount: Balance): void;
  /** Reserved funds became free. */
  export declare function Unreserved(who: AccountId, amount: Balance): void;
  /** Reserved funds went to another account. */
  export declare function ReserveRepatriated(
    from: AccountId,
    to: AccountId,
    amount: Balance,
    destinationStatus: BalanceStatus,
  ): void;
  /** Funds came back to an account, such as part of a fee. */
  export declare function Deposit(who: AccountId, amount: Balance): void;
  /** Funds left an account, such as a fee. */
  export declare function Withdraw(who: AccountId, amount: Balance): void;
  /** Funds were destroyed as a penalty. */
  export declare function Slashed(who: AccountId, amount: Balance): void;
  /** New funds were created in an account. */
  export declare function Minted(who: AccountId, amount: Balance): void;
  /** Funds in an account were destroyed. */
  export declare function Burned(who: AccountId, amount: Balance): void;
  /** Not emitted. It keeps the later events at FRAME's indices. */
  export declare function Suspended(who: AccountId, amount: Balance): void;
  /** Not emitted. It keeps the later events at FRAME's indices. */
  export declare function Restored(who: AccountId, amount: Balance): void;
  /** An account was moved to the current rules for reference counts. */
  export declare function Upgraded(who: AccountId): void;
  /** The total issuance rose. */
  export declare function Issued(amount: Balance): void;
  /** The total issuance fell. */
  export declare function Rescinded(amount: Balance): void;
  /** A lock raised the frozen balance by this much. */
  export declare function Locked(who: AccountId, amount: Balance): void;
  /** A lock lowered the frozen balance by this much. */
  export declare function Unlocked(who: AccountId, amount: Balance): void;
  /** A freeze raised the frozen balance by this much. */
  export declare function Frozen(who: AccountId, amount: Balance): void;
  /** A freeze lowered the frozen balance by this much. */
  export declare function Thawed(who: AccountId, amount: Balance): void;
  /** Root corrected the total issuance. */
  export declare function TotalIssuanceForced(old: Balance, new_: Balance): void;
}

export namespace BalancesErrors {
  /** Not raised. It keeps the later errors at FRAME's indices. */
  export declare function VestingBalance(): DispatchResult;
  /** A lock or a freeze covers these funds. */
  export declare function LiquidityRestrictions(): DispatchResult;
  /** The free balance is less than the amount. */
  export declare function InsufficientBalance(): DispatchResult;
  /** Not raised. It keeps the later errors at FRAME's indices. */
  export declare function ExistentialDeposit(): DispatchResult;
  /** Not raised. It keeps the later errors at FRAME's indices. */
  export declare function Expendability(): DispatchResult;
  /** Not raised. It keeps the later errors at FRAME's indices. */
  export declare function ExistingVestingSchedule(): DispatchResult;
  /** The receiving account does not exist. */
  export declare function DeadAccount(): DispatchResult;
  /** The account has `MaxReserves` named reserves already. */
  export declare function TooManyReserves(): DispatchResult;
  /** The account has no room for another hold. */
  export declare function TooManyHolds(): DispatchResult;
  /** The account has `MaxFreezes` freezes already. */
  export declare function TooManyFreezes(): DispatchResult;
  /** The total issuance would fall below the inactive issuance. */
  export declare function IssuanceDeactivated(): DispatchResult;
  /** An adjustment of zero would change nothing. */
  export declare function DeltaZero(): DispatchResult;
}
