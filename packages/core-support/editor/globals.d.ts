// The names that a pallet has without importing them, beside TypeScript's own. Raw memory is
// left out, since a strict pallet is refused it.

/** An integer from 0 to 255. */
type u8 = number;
/** An integer from 0 to 65,535. */
type u16 = number;
/** An integer from 0 to 4,294,967,295. */
type u32 = number;
/** An integer from 0 to 2^64 - 1. */
type u64 = number;
/** An integer from -128 to 127. */
type i8 = number;
/** An integer from -32,768 to 32,767. */
type i16 = number;
/** An integer from -2,147,483,648 to 2,147,483,647. */
type i32 = number;
/** An integer from -2^63 to 2^63 - 1. */
type i64 = number;
/** A size in memory, as `sizeof` gives. */
type usize = number;
/** A signed size in memory. */
type isize = number;
/** @deprecated A build refuses floats. Use an integer, `Perbill` or `FixedU128`. */
type f32 = number;
/** @deprecated A build refuses floats. Use an integer, `Perbill` or `FixedU128`. */
type f64 = number;
/** Another name for `boolean`. */
type bool = boolean;

interface SizedInteger {
  /** Converts an integer or a `Balance`. In a strict package, one that does not fit fails. */
  (value: number | bigint | boolean): number;
  /** The smallest value of the type. */
  readonly MIN_VALUE: number;
  /** The largest value of the type. */
  readonly MAX_VALUE: number;
  /** Reads the digits at the start of `text`. */
  parse(text: string, radix?: i32): number;
}

type IntegerClass = Pick<SizedInteger, "MIN_VALUE" | "MAX_VALUE"> & {
  parseInt: SizedInteger["parse"];
};

declare const u8: SizedInteger;
declare const u16: SizedInteger;
declare const u32: SizedInteger;
declare const u64: SizedInteger;
declare const i8: SizedInteger;
declare const i16: SizedInteger;
declare const i32: SizedInteger;
declare const i64: SizedInteger;
declare const usize: SizedInteger;
declare const isize: SizedInteger;
declare const U8: IntegerClass;
declare const U16: IntegerClass;
declare const U32: IntegerClass;
declare const U64: IntegerClass;
declare const I8: IntegerClass;
declare const I16: IntegerClass;
declare const I32: IntegerClass;
declare const I64: IntegerClass;
/** Whether a value is other than zero. */
declare function bool(value: number | boolean): bool;

/** Fails with `message` unless the condition holds. Give users an error with `ensure` instead. */
declare function assert(condition: unknown, message?: string): asserts condition;
/** Fails. It marks a place that the code cannot reach. */
declare function unreachable(): never;

// A type argument, as in `min<u32>(a, b)`, chooses the size. To an editor the result is a number.

/** The smaller of two integers. */
declare function min<T extends number>(left: T, right: T): number;
/** The larger of two integers. */
declare function max<T extends number>(left: T, right: T): number;
/** An integer without its sign. */
declare function abs<T extends number>(value: T): number;
/** How many zero bits stand above the highest one. */
declare function clz<T extends number>(value: T): number;
/** How many zero bits stand below the lowest one. */
declare function ctz<T extends number>(value: T): number;
/** How many bits are one. */
declare function popcnt<T extends number>(value: T): number;
/** The bits, rotated to the left. */
declare function rotl<T extends number>(value: T, shift: T): number;
/** The bits, rotated to the right. */
declare function rotr<T extends number>(value: T, shift: T): number;
/** The bytes in the opposite order. */
declare function bswap<T extends number>(value: T): number;
/** One of two values. Unlike `?:`, it works out both. */
declare function select<T>(ifTrue: T, ifFalse: T, condition: bool): T;
/** The same as `new T(…)`, also where `T` is an alias or a type parameter. */
declare function instantiate<T>(...values: unknown[]): T;

// Questions about a type, which the build answers.

/** How many bytes an integer type takes. */
declare function sizeof<_T>(): usize;
/** The name of a type. */
declare function nameof<T>(value?: T): string;
declare function isInteger<T>(value?: T): bool;
declare function isSigned<T>(value?: T): bool;
declare function isBoolean<T>(value?: T): bool;
declare function isString<T>(value?: T): bool;
declare function isArray<T>(value?: T): bool;
declare function isReference<T>(value?: T): bool;
declare function isNullable<T>(value?: T): bool;
/** Stops the build, if this line is compiled. */
declare function ERROR(message?: string): never;

/** An array whose length never changes. */
interface StaticArray<T> extends Pick<
  T[],
  | "at"
  | "every"
  | "filter"
  | "findIndex"
  | "findLastIndex"
  | "forEach"
  | "includes"
  | "indexOf"
  | "join"
  | "lastIndexOf"
  | "map"
  | "reduce"
  | "reduceRight"
  | "some"
  | typeof Symbol.iterator
> {
  [index: i32]: T;
  readonly length: i32;
  concat<_Result>(items: ArrayLike<T>): T[];
  copyWithin(target: i32, start: i32, end?: i32): this;
  fill(value: T, start?: i32, end?: i32): this;
  reverse(): this;
  slice<_Result>(start?: i32, end?: i32): T[];
  sort(compare?: (left: T, right: T) => i32): this;
}

declare const StaticArray: {
  new <T>(length: i32): StaticArray<T>;
  fromArray<T>(items: T[]): StaticArray<T>;
};

interface StringConstructor {
  /** Text as UTF-8. `Bytes.fromText` and `toText` are simpler, and check it. */
  readonly UTF8: {
    byteLength(text: string, isNullTerminated?: bool): i32;
    encode(text: string, isNullTerminated?: bool): ArrayBuffer;
    decode(buffer: ArrayBuffer, isNullTerminated?: bool): string;
  };
}

// TypeScript allows decorators on classes and their members, and not on functions.

/** Puts a method's code in place of each call. */
declare const inline: MethodDecorator & PropertyDecorator;
/** Compiles a static field only if it is used. */
declare const lazy: PropertyDecorator;
/** Forbids subclasses. */
declare const final: ClassDecorator;
/** Makes a method the meaning of an operator, such as `==`. An editor does not know that meaning. */
declare function operator(token: string): MethodDecorator;
