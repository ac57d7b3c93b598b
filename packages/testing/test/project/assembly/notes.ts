// A pallet with a little of everything that the kit reaches.
import { Log } from "@subsembly/core-log";
import {
  accept,
  AccountId,
  BlockNumber,
  Bytes,
  Checked,
  codecOf,
  Compact,
  CountedStorageMap,
  DispatchResult,
  Hasher,
  InherentData,
  InherentError,
  InvalidTransaction,
  Offchain,
  Option,
  Origin,
  Pair,
  refuse,
  Result,
  RuntimeCall,
  StorageDoubleMap,
  StorageValue,
  StorageValueWithDefault,
  Transaction,
  TransactionExtension,
  TransactionSource,
  TransactionValidity,
  u128,
  Unit,
  ValidTransaction,
  Weight,
} from "@subsembly/core-support";
import { submitUnsigned } from "@subsembly/core-system";

export enum Mood {
  Calm,
  Cross,
}

export abstract class Mark {}

export namespace Mark {
  export class Blank extends Mark {}

  export class Line extends Mark {
    constructor(
      readonly fromX: i16,
      readonly toX: i64,
    ) {
      super();
    }
  }
}

export class Sample {
  constructor(
    readonly flag: bool,
    readonly small: i8,
    readonly large: u128,
    readonly packed: Compact<u64>,
    readonly text: string,
    readonly data: Bytes,
    readonly owner: AccountId,
    readonly mood: Mood,
    readonly marks: Mark[],
    readonly pair: Pair<u8, u32>,
    readonly maybe: Option<u16>,
    readonly twice: Option<Option<u8>>,
    readonly result: Result<Unit, u8>,
  ) {}
}

export class Committee extends Origin {
  constructor(readonly votes: u32) {
    super();
  }
}

export class NotesConfig {
  static maxLength(): u32 {
    return 8;
  }
}

export namespace NotesStorageEntries {
  export function NoteOf(): CountedStorageMap<AccountId, Bytes> {
    return new CountedStorageMap<AccountId, Bytes>("Notes", "NoteOf");
  }

  export function Grid(): StorageDoubleMap<u32, string, bool> {
    return new StorageDoubleMap<u32, string, bool>(
      "Notes",
      "Grid",
      Hasher.Twox64Concat,
      Hasher.Identity,
    );
  }

  export function Kept(): StorageValue<Sample> {
    return new StorageValue<Sample>("Notes", "Kept");
  }

  export function Total(): StorageValueWithDefault<u128> {
    return new StorageValueWithDefault<u128>("Notes", "Total", () => u128.from(7));
  }
}

export namespace NotesEvents {
  export declare function Written(who: AccountId, noteText: Bytes): void;
  export declare function Counted(count: u32): void;
}

export namespace NotesErrors {
  export declare function TooLong(): DispatchResult;
}

export namespace NotesCalls {
  export declare function observe(count: u32): RuntimeCall;
  export declare function report(count: u32): RuntimeCall;
}

export class Notes {
  /** @call_index 0 */
  static writeNote(who: AccountId, noteText: Bytes): DispatchResult {
    NotesStorageEntries.NoteOf().insert(who, noteText);
    NotesEvents.Written(who, noteText);
    if (noteText.length > NotesConfig.maxLength()) return NotesErrors.TooLong();
    Log.info("notes", "A note was written.");
    return DispatchResult.ok().withActualWeight(new Weight(noteText.length));
  }

  static keep(_origin: Origin, sample: Sample): DispatchResult {
    NotesStorageEntries.Kept().put(sample);
    return DispatchResult.ok();
  }

  static vote(origin: Origin): DispatchResult {
    if (!(origin instanceof Committee)) return DispatchResult.badOrigin();
    NotesEvents.Counted(changetype<Committee>(origin).votes);
    return DispatchResult.ok();
  }

  static mark(_origin: Origin, row: u32, column: string): DispatchResult {
    NotesStorageEntries.Grid().insert(row, column, true);
    return DispatchResult.ok();
  }

  static crash(_origin: Origin, way: u8): DispatchResult {
    NotesStorageEntries.Total().put(u128.from(0));
    const items: u32[] = [1];
    assert(way != 0, "It was asked to crash.");
    if (way == 1) NotesStorageEntries.Kept().put(NotesStorageEntries.Kept().get().value);
    if (way == 2) NotesEvents.Counted(items[way]);
    if (way == 3) NotesEvents.Counted(items[0] / (way - 3));
    return DispatchResult.ok();
  }

  static observe(_origin: Origin, count: u32): DispatchResult {
    NotesEvents.Counted(count);
    return DispatchResult.ok();
  }

  static report(_origin: Origin, count: u32): DispatchResult {
    NotesEvents.Counted(count);
    return DispatchResult.ok();
  }
}

export class NotesUnsigned {
  static report(_source: TransactionSource, count: u32): TransactionValidity {
    if (count == 0) return refuse<ValidTransaction>(new InvalidTransaction.Custom(9));
    const validity = new ValidTransaction();
    validity.priority = count;
    return accept(validity);
  }
}

export class NotesInherents {
  static create(data: InherentData): RuntimeCall | null {
    const given = data.get("notecoun");
    return given.isSome ? NotesCalls.observe(given.value.length) : null;
  }

  static observe(_data: InherentData): InherentError | null {
    return null;
  }
}

export class NotesHooks {
  static onRuntimeUpgrade(): Weight {
    NotesStorageEntries.Total().put(u128.from(NotesConfig.maxLength()));
    return Weight.zero();
  }

  static offchainWorker(number: BlockNumber): void {
    Offchain.setLocal(Bytes.fromText("last"), codecOf<BlockNumber>().encode(number));
    submitUnsigned(NotesCalls.report(NotesStorageEntries.NoteOf().count()));
  }
}

/** @extension_order 1000 */
export class CheckPassword extends TransactionExtension {
  constructor(readonly password: u32) {
    super();
  }

  validate(_transaction: Transaction): Checked<Unit> {
    return this.password == 42 ? accept(new Unit()) : refuse<Unit>(new InvalidTransaction.Call());
  }
}

export class NotesGenesis {
  total: u128 = u128.maxValue();

  build(): void {
    NotesStorageEntries.Total().put(this.total);
  }
}

/** @runtime_api 1 */
export class NotesApi {
  static lengthOf(who: AccountId): u32 {
    return NotesStorageEntries.NoteOf().get(who).valueOr(Bytes.empty()).length;
  }
}

export class NotesViewFunctions {
  static noteOf(who: AccountId): Option<Bytes> {
    return NotesStorageEntries.NoteOf().get(who);
  }
}
