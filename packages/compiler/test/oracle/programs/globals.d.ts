// The sized types, as Node and tsc see them.
type u8 = number;
type u16 = number;
type u32 = number;
type u64 = number;
type i8 = number;
type i16 = number;
type i32 = number;
type i64 = number;
type u128 = bigint;
type bool = boolean;
