import {
  Balance,
  Compact,
  DispatchClass,
  H256,
  Nonce,
  RuntimeEvent,
  u128,
  Weight,
} from "@subsembly/core-support";
import { Cow } from "@subsembly/core-support/internal";

/**
 * Flags on an account's balances. The top bit says that reserves count as a consumer.
 * @path pallet_balances::types::ExtraFlags
 */
export type ExtraFlags = u128;

/**
 * An account's money. It lives with the account because that is where wallets look for it.
 * @path pallet_balances::types::AccountData
 * @type_param Balance Balance
 */
export class AccountData {
  @inline
  constructor(
    public free: Balance = u128.zero(),
    /** Reserves and holds together. */
    public reserved: Balance = u128.zero(),
    /** The floor that locks and freezes put under the total. */
    public frozen: Balance = u128.zero(),
    public flags: ExtraFlags = new u128(0, 1 << 63),
  ) {}
}

/**
 * @path frame_system::AccountInfo
 * @type_param Nonce Nonce
 * @type_param AccountData AccountData
 */
export class AccountInfo {
  @inline
  constructor(
    public nonce: Nonce = 0,
    /** How many pallets need the account to go on existing. */
    public consumers: u32 = 0,
    /** How many pallets let it exist, for everyone. */
    public providers: u32 = 0,
    /** How many pallets let it exist, for themselves alone. */
    public sufficients: u32 = 0,
    public data: AccountData = new AccountData(),
  ) {}
}

/**
 * The part of a block that is running.
 * @path frame_system::Phase
 * @unnamed
 */
export abstract class Phase {}

export namespace Phase {
  export class ApplyExtrinsic extends Phase {
    constructor(readonly index: u32) {
      super();
    }
  }

  export class Finalization extends Phase {}

  export class Initialization extends Phase {}
}

/**
 * @path frame_system::EventRecord
 * @type_param E RuntimeEvent
 * @type_param T H256
 */
export class EventRecord {
  constructor(
    readonly phase: Phase,
    readonly event: RuntimeEvent,
    readonly topics: H256[],
  ) {}
}

/** @path frame_support::dispatch::Pays */
export enum Pays {
  Yes,
  No,
}

/** @path frame_system::DispatchEventInfo */
export class DispatchEventInfo {
  constructor(
    readonly weight: Weight,
    readonly class_: DispatchClass,
    readonly paysFee: Pays,
  ) {}
}

/** @path frame_system::LastRuntimeUpgradeInfo */
export class LastRuntimeUpgradeInfo {
  constructor(
    readonly specVersion: Compact<u32>,
    readonly specName: Cow<string>,
  ) {}
}

/**
 * @path frame_system::CodeUpgradeAuthorization
 * @type_param T
 */
export class CodeUpgradeAuthorization {
  constructor(
    readonly codeHash: H256,
    readonly checkVersion: bool,
  ) {}
}
