import { Bytes, u128 } from "@subsembly/core-codec";

export type Balance = u128;
export type BlockNumber = u32;
export type Nonce = u32;
/** Milliseconds since the Unix epoch. */
export type Moment = u64;

/** @length 4 */
export type Bytes4 = Bytes;
/** @length 8 */
export type Bytes8 = Bytes;
/** @length 20 */
export type Bytes20 = Bytes;
/** @length 32 */
export type Bytes32 = Bytes;
/** @length 64 */
export type Bytes64 = Bytes;
/** @length 65 */
export type Bytes65 = Bytes;

/**
 * An account's 32-byte identity.
 * @path sp_core::crypto::AccountId32
 * @length 32
 * @json ss58
 */
export class AccountId extends Bytes {
  /** Traps unless there are exactly 32 bytes. */
  static from(bytes: Bytes): AccountId {
    assert(bytes.length == 32, "An AccountId takes exactly 32 bytes.");
    return changetype<AccountId>(bytes);
  }
}

/**
 * A 32-byte hash.
 * @path primitive_types::H256
 * @length 32
 */
export class H256 extends Bytes {
  /** Traps unless there are exactly 32 bytes. */
  static from(bytes: Bytes): H256 {
    assert(bytes.length == 32, "An H256 takes exactly 32 bytes.");
    return changetype<H256>(bytes);
  }

  static zero(): H256 {
    return H256.from(new Bytes(memory.data(32), 32));
  }
}
