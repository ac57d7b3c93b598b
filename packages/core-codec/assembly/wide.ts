// One 256-bit register in static memory, as little-endian 32-bit limbs, for u128's products and
// quotients. Each use fills it and reads it out at once, so it carries no state.
// The well-known AssemblyScript libraries either wrap silently or divide wrongly at the edges.
import { Option } from "./option";
import { u128 } from "./u128";

/** Eight limbs, and one more for the bits that normalising shifts out. */
const REGISTER: usize = memory.data(40, 8);
const LEFT: usize = memory.data(16, 8);
const RIGHT: usize = memory.data(16, 8);
const QUOTIENT: usize = memory.data(32, 8);
const LIMB_MAX: u64 = 0xffffffff;

function limb(base: usize, index: i32): u64 {
  return <u64>load<u32>(base + 4 * index);
}

function setLimb(base: usize, index: i32, value: u64): void {
  store<u32>(base + 4 * index, <u32>value);
}

/** Stores `value` at `base`, and returns how many limbs it needs. */
function spread(base: usize, value: u128): i32 {
  store<u64>(base, value.low);
  store<u64>(base, value.high, 8);
  return usedLimbs(base, 4);
}

function usedLimbs(base: usize, count: i32): i32 {
  while (count > 0 && limb(base, count - 1) == 0) count--;
  return count;
}

function shiftLeft(base: usize, count: i32, bits: u64): void {
  let carry: u64 = 0;
  for (let i = 0; i < count; i++) {
    carry = (limb(base, i) << bits) | (carry >> 32);
    setLimb(base, i, carry);
  }
}

/** Takes `digit` times the divisor from the register at limb `at`. True if that went below zero. */
function subtractMultiple(at: i32, size: i32, digit: u64): bool {
  let owed: u64 = 0;
  for (let i = 0; i <= size; i++) {
    if (i < size) owed += digit * limb(RIGHT, i);
    const have = limb(REGISTER, at + i);
    setLimb(REGISTER, at + i, have - owed);
    owed = (owed >> 32) + <u64>(have < (owed & LIMB_MAX));
  }
  return owed != 0;
}

/** Adds the divisor to the register at limb `at`. True if that brought it back above zero. */
function addBack(at: i32, size: i32): bool {
  let sum: u64 = 0;
  for (let i = 0; i <= size; i++) {
    sum = (sum >> 32) + limb(REGISTER, at + i) + (i < size ? limb(RIGHT, i) : 0);
    setLimb(REGISTER, at + i, sum);
  }
  return sum > LIMB_MAX;
}

export namespace Wide {
  /** Sets the register to the product. */
  export function multiply(left: u128, right: u128): void {
    const leftSize = spread(LEFT, left);
    const rightSize = spread(RIGHT, right);
    for (let i = 0; i < 5; i++) store<u64>(REGISTER + 8 * i, 0);
    for (let i = 0; i < leftSize; i++) {
      let sum: u64 = 0;
      for (let j = 0; j < rightSize; j++) {
        sum = (sum >> 32) + limb(REGISTER, i + j) + limb(LEFT, i) * limb(RIGHT, j);
        setLimb(REGISTER, i + j, sum);
      }
      setLimb(REGISTER, i + rightSize, sum >> 32);
    }
  }

  /**
   * Divides the register by a divisor that is not zero, by long division. With the divisor's top
   * bit set, a digit guessed from the leading limbs is at most two too high.
   */
  export function divide(divisor: u128): void {
    const size = spread(RIGHT, divisor);
    const dividendSize = usedLimbs(REGISTER, 8);
    const bits = clz(limb(RIGHT, size - 1)) - 32;
    shiftLeft(RIGHT, size, bits);
    shiftLeft(REGISTER, dividendSize + 1, bits);
    for (let i = 0; i < 4; i++) store<u64>(QUOTIENT + 8 * i, 0);
    for (let at = dividendSize - size; at >= 0; at--) {
      const leading = (limb(REGISTER, at + size) << 32) | limb(REGISTER, at + size - 1);
      let digit = min(leading / limb(RIGHT, size - 1), LIMB_MAX);
      for (let below = subtractMultiple(at, size, digit); below; below = !addBack(at, size))
        digit--;
      setLimb(QUOTIENT, at, digit);
    }
    for (let i = 0; i < 4; i++) store<u64>(REGISTER + 8 * i, load<u64>(QUOTIENT + 8 * i));
  }

  /** The register, if it fits 128 bits. */
  export function result(): Option<u128> {
    if ((load<u64>(REGISTER, 16) | load<u64>(REGISTER, 24)) != 0) return Option.none<u128>();
    return Option.some(new u128(load<u64>(REGISTER), load<u64>(REGISTER, 8)));
  }
}
