// A pallet that writes no return type, and spells its types where it uses them.
import {
  AccountId,
  BoundedVec,
  Bytes,
  DispatchInfo,
  DispatchResult,
  GenesisError,
  Option,
  Origin,
  Perbill,
  RuntimeCall,
  StorageValue,
  TransactionSource,
  Weight,
  WeightMeter,
  accept,
  ValidTransaction,
} from "@subsembly/core-support";

const UNIT = 10n ** 12n;
const LIMIT: u16 = 7;

export class PlainConfig {
  static deposit() {
    return 5n * UNIT;
  }

  static limit() {
    return LIMIT;
  }

  static share() {
    return Perbill.fromPercent(2);
  }

  static motto() {
    return "none";
  }

  static isOpen() {
    return true;
  }
}

export namespace PlainStorageEntries {
  export const Memo = () => new StorageValue<Bytes | undefined>("Plain", "Memo");

  export function Few() {
    return new StorageValue<BoundedVec<u8, 2>>("Plain", "Few");
  }
}

export namespace PlainEvents {
  export declare function Noted(memo?: Bytes): void;
}

export namespace PlainErrors {
  export declare function Two(): DispatchResult;
}

const { Memo, Few } = PlainStorageEntries;

/** @storage_version 2 */
export class Plain {
  /**
   * @call_index 0
   * @unmetered
   */
  static note(_who: AccountId, path: u8, memo?: Bytes) {
    if (path === 1) return;
    if (path === 2) return PlainErrors.Two();
    Memo().put(memo);
    PlainEvents.Noted(memo); // It falls off the end.
  }

  /**
   * @call_index 1
   * @unmetered
   */
  static fill(_origin: Origin, items: u8[]) {
    Few().put(items);
  }
}

export class PlainWeights {
  static note(memo?: Bytes) {
    return new Weight(memo ? 2 : 1);
  }

  static fill() {
    return DispatchInfo.operational(new Weight(3));
  }
}

export class PlainUnsigned {
  static fill(_source: TransactionSource) {
    return accept(new ValidTransaction());
  }
}

export class PlainHooks {
  static onInitialize(_now: u32) {
    return Weight.zero();
  }

  static onFinalize(_now: u32) {}
}

export class PlainMigrations {
  static toV1() {
    return Weight.zero();
  }

  static toV2(_after: Option<u32>, _meter: WeightMeter) {
    return Option.none<u32>();
  }
}

export class PlainGenesis {
  one: [u8] = [1];
  five: [u8, u8, u8, u8, boolean] = [1, 2, 3, 4, true];
  mode: "on" | "off" = "on";

  check() {
    return this.mode === "off" ? new GenesisError("mode", "it is off") : null;
  }

  build() {}
}

export class PlainViewFunctions {
  static isNoted(_since?: u32) {
    return Memo().get().isSome;
  }
}

type Near = { kind: "Near" };
type Far = { kind: "Far" };

/** @runtime_api 1 */
export class Try {
  /** Gives the call's weight before and after it has run. */
  static run(call: RuntimeCall): { before: u64; after: u64; failed: boolean } {
    const before = call.info().callWeight.refTime;
    const result = call.dispatchBypassFilter(Origin.signed(AccountId.from(Bytes.repeat(1, 32))));
    return { before, after: call.info().callWeight.refTime, failed: result.failed };
  }

  static isOperational(call: RuntimeCall) {
    return <i32>call.info().dispatchClass === 1;
  }

  static renumber(place: Near | /** @index 7 */ Far): Near | /** @index 9 */ Far {
    return place;
  }

  static swap(
    pair: [u8, { kind: "A" } | { kind: "B"; b: u16 }],
  ): [{ kind: "B"; b: u16 } | { kind: "A" }, u8] {
    return [pair[1], pair[0]];
  }
}
