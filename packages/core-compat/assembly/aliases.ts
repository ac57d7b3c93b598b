// The names that a 2021 runtime gave its types, each with the encoding that the chain uses.
import { AccountId } from "@subsembly/core-support";
import { Hash, UInt128, UInt32, UInt64 } from "as-scale-codec/assembly";

export type AccountIdType = AccountId;
export type Balance = UInt128;
export type BlockNumber = UInt32;
export type HashType = Hash;
export type Moment = UInt64;
export type NonceType = UInt32;
