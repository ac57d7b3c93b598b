// Each class of as-scale-codec, in a call, a storage item, an event and the genesis config.
import {
  Bool,
  BoolArray,
  Byte,
  ByteArray,
  CompactInt,
  Hash,
  Int16,
  Int32,
  Int64,
  Int8,
  ResponseCodes,
  ScaleMap,
  ScaleString,
  StringArray,
  UInt128,
  UInt128Array,
  UInt16,
  UInt32,
  UInt64,
  UInt8,
} from "@subsembly/core-compat";
import { AccountId, DispatchResult, StorageValue } from "@subsembly/core-support";

export class Goods {
  flag: Bool = new Bool();
  byte: Byte = new Byte();
  i8: Int8 = new Int8();
  i16: Int16 = new Int16();
  i32: Int32 = new Int32();
  i64: Int64 = new Int64();
  u8: UInt8 = new UInt8();
  u16: UInt16 = new UInt16();
  u32: UInt32 = new UInt32();
  u64: UInt64 = new UInt64();
  u128: UInt128 = new UInt128();
  compact: CompactInt = new CompactInt();
  digest: Hash = new Hash();
  text: ScaleString = new ScaleString();
  bytes: ByteArray = new ByteArray();
  flags: BoolArray = new BoolArray();
  texts: StringArray = new StringArray();
  amounts: UInt128Array = new UInt128Array();
  table: ScaleMap<UInt32, ScaleString> = new ScaleMap<UInt32, ScaleString>();
}

export namespace ShelfStorageEntries {
  export function Stock(): StorageValue<Goods> {
    return new StorageValue<Goods>("Shelf", "Stock");
  }
}

export namespace ShelfEvents {
  export declare function Stocked(goods: Goods, doubled: CompactInt): void;
}

export namespace ShelfErrors {
  export declare function Full(): DispatchResult;
  export declare function Closed(): DispatchResult;
}

export class Shelf {
  static stock(_who: AccountId, goods: Goods): DispatchResult {
    ShelfStorageEntries.Stock().put(goods);
    ShelfEvents.Stocked(goods, new CompactInt(2 * goods.compact.unwrap()));
    return DispatchResult.ok();
  }

  static knock(_who: AccountId): u8[] {
    return ResponseCodes.dispatchError(0, 1);
  }
}

export class ShelfGenesis {
  goods: Goods = new Goods();

  build(): void {
    ShelfStorageEntries.Stock().put(this.goods);
  }
}
