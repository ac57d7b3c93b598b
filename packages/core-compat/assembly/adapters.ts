// as-scale-codec's decoder misreads large compacts and accepts cut-off input, so it never sees the
// chain's bytes. The builder encodes each of its classes as the type that `toPlain` returns.
import { Bytes, Compact, H256, Pair, u128 } from "@subsembly/core-support";
import { u128 as BigNumber } from "as-bignum/assembly";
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
  ScaleMap,
  ScaleString,
  StringArray,
  UInt128,
  UInt128Array,
  UInt16,
  UInt32,
  UInt64,
  UInt8,
} from "as-scale-codec/assembly";

export class BoolAdapter {
  static toPlain(value: Bool): bool {
    return value.unwrap();
  }

  static fromPlain(plain: bool): Bool {
    return new Bool(plain);
  }
}

export class ByteAdapter {
  static toPlain(value: Byte): u8 {
    return value.unwrap();
  }

  static fromPlain(plain: u8): Byte {
    return new Byte(plain);
  }
}

export class Int8Adapter {
  static toPlain(value: Int8): i8 {
    return value.unwrap();
  }

  static fromPlain(plain: i8): Int8 {
    return new Int8(plain);
  }
}

export class Int16Adapter {
  static toPlain(value: Int16): i16 {
    return value.unwrap();
  }

  static fromPlain(plain: i16): Int16 {
    return new Int16(plain);
  }
}

export class Int32Adapter {
  static toPlain(value: Int32): i32 {
    return value.unwrap();
  }

  static fromPlain(plain: i32): Int32 {
    return new Int32(plain);
  }
}

export class Int64Adapter {
  static toPlain(value: Int64): i64 {
    return value.unwrap();
  }

  static fromPlain(plain: i64): Int64 {
    return new Int64(plain);
  }
}

export class UInt8Adapter {
  static toPlain(value: UInt8): u8 {
    return value.unwrap();
  }

  static fromPlain(plain: u8): UInt8 {
    return new UInt8(plain);
  }
}

export class UInt16Adapter {
  static toPlain(value: UInt16): u16 {
    return value.unwrap();
  }

  static fromPlain(plain: u16): UInt16 {
    return new UInt16(plain);
  }
}

export class UInt32Adapter {
  static toPlain(value: UInt32): u32 {
    return value.unwrap();
  }

  static fromPlain(plain: u32): UInt32 {
    return new UInt32(plain);
  }
}

export class UInt64Adapter {
  static toPlain(value: UInt64): u64 {
    return value.unwrap();
  }

  static fromPlain(plain: u64): UInt64 {
    return new UInt64(plain);
  }
}

export class BoolArrayAdapter {
  static toPlain(value: BoolArray): bool[] {
    return value.unwrap();
  }

  static fromPlain(plain: bool[]): BoolArray {
    return new BoolArray(plain);
  }
}

export class StringArrayAdapter {
  static toPlain(value: StringArray): string[] {
    return value.unwrap();
  }

  static fromPlain(plain: string[]): StringArray {
    return new StringArray(plain);
  }
}

export class CompactIntAdapter {
  static toPlain(value: CompactInt): Compact<u64> {
    return value.unwrap();
  }

  static fromPlain(plain: Compact<u64>): CompactInt {
    return new CompactInt(plain);
  }
}

export class UInt128Adapter {
  static toPlain(value: UInt128): u128 {
    return fromBigNumber(value.unwrap());
  }

  static fromPlain(plain: u128): UInt128 {
    return new UInt128(toBigNumber(plain));
  }
}

export class UInt128ArrayAdapter {
  static toPlain(value: UInt128Array): u128[] {
    return value.unwrap().map<u128>((item: BigNumber): u128 => fromBigNumber(item));
  }

  static fromPlain(plain: u128[]): UInt128Array {
    return new UInt128Array(plain.map<BigNumber>((item: u128): BigNumber => toBigNumber(item)));
  }
}

export class HashAdapter {
  static toPlain(value: Hash): H256 {
    return H256.from(Bytes.fromArray(value.unwrap()));
  }

  static fromPlain(plain: H256): Hash {
    return new Hash(plain.toArray());
  }
}

export class ByteArrayAdapter {
  static toPlain(value: ByteArray): Bytes {
    return Bytes.fromArray(value.unwrap());
  }

  static fromPlain(plain: Bytes): ByteArray {
    return new ByteArray(plain.toArray());
  }
}

export class ScaleStringAdapter {
  static toPlain(value: ScaleString): string {
    return value.toString();
  }

  static fromPlain(plain: string): ScaleString {
    return new ScaleString(plain);
  }
}

export class ScaleMapAdapter {
  static toPlain<K, V>(value: ScaleMap<K, V>): Pair<K, V>[] {
    const keys = value.data.keys();
    const values = value.data.values();
    const entries = new Array<Pair<K, V>>();
    for (let i = 0; i < keys.length; i++) entries.push(new Pair<K, V>(keys[i], values[i]));
    return entries;
  }

  static fromPlain<K, V>(plain: Pair<K, V>[]): ScaleMap<K, V> {
    const data = new Map<K, V>();
    for (let i = 0; i < plain.length; i++) data.set(plain[i].first, plain[i].second);
    return new ScaleMap<K, V>(data);
  }
}

function toBigNumber(value: u128): BigNumber {
  return new BigNumber(value.low, value.high);
}

function fromBigNumber(value: BigNumber): u128 {
  return new u128(value.lo, value.hi);
}
