// An address's checksum is the start of a BLAKE2b-512 digest (RFC 7693), which no host offers. The
// input always fits one block, so this is a single compression, in static memory.
import { Bytes } from "@subsembly/core-support";
import { copyMemory } from "@subsembly/core-support/internal";

const DOMAIN = "SS58PRE";
const BLOCK_SIZE: u32 = 128;
const ROUNDS = 12;
/** No key, one lane, and a digest of 64 bytes. */
const PARAMETERS: u64 = 0x01010040;

const INITIAL: usize = memory.data<u64>([
  0x6a09e667f3bcc908, 0xbb67ae8584caa73b, 0x3c6ef372fe94f82b, 0xa54ff53a5f1d36f1,
  0x510e527fade682d1, 0x9b05688c2b3e6c1f, 0x1f83d9abfb41bd6b, 0x5be0cd19137e2179,
]);
/** For each round, the order in which it takes the block's words: one hex digit for each. */
const SCHEDULES: usize = memory.data<u64>([
  0x0123456789abcdef, 0xea489fd61c02b753, 0xb8c052fdae367194, 0x7931dcbe265a40f8,
  0x905724afe1bc683d, 0x2c6a0b834d75fe19, 0xc51fed4a0763928b, 0xdb7ec13950f4862a,
  0x6fe9b308c2d714a5, 0xa2847615fb9e3cd0,
]);
const BLOCK: usize = memory.data(BLOCK_SIZE, 8);
/** Sixteen words, as four rows of four. */
const STATE: usize = memory.data(128, 8);

function word(base: usize, index: u32): u64 {
  return load<u64>(base + 8 * index);
}

function flip(index: u32, bits: u64): void {
  store<u64>(STATE + 8 * index, word(STATE, index) ^ bits);
}

/** Stirs a word of the block into four of the state: a column, or with a slant of 1 a diagonal. */
function mix(column: u32, slant: u32, input: u64, firstTurn: u64, secondTurn: u64): void {
  const a = STATE + 8 * column;
  const b = STATE + 8 * (4 + ((column + slant) & 3));
  const c = STATE + 8 * (8 + ((column + 2 * slant) & 3));
  const d = STATE + 8 * (12 + ((column + 3 * slant) & 3));
  store<u64>(a, load<u64>(a) + load<u64>(b) + input);
  store<u64>(d, rotr<u64>(load<u64>(d) ^ load<u64>(a), firstTurn));
  store<u64>(c, load<u64>(c) + load<u64>(d));
  store<u64>(b, rotr<u64>(load<u64>(b) ^ load<u64>(c), secondTurn));
}

/** The two checksum bytes of the prefix and key that end at `end`, the first in the low half. */
export function checksum(address: Bytes, end: u32): u16 {
  const length = DOMAIN.length + end;
  assert(<u32>length <= BLOCK_SIZE, "An SS58 payload must fit one block.");
  for (let i: u32 = 0; i < 16; i++) {
    store<u64>(BLOCK + 8 * i, 0);
    store<u64>(STATE + 8 * i, word(INITIAL, i & 7));
  }
  for (let i = 0; i < DOMAIN.length; i++) store<u8>(BLOCK + i, DOMAIN.charCodeAt(i));
  copyMemory(BLOCK + DOMAIN.length, address.pointer, end);
  flip(0, PARAMETERS);
  flip(12, length);
  // Marks the block as the last.
  flip(14, u64.MAX_VALUE);

  for (let round = 0; round < ROUNDS; round++) {
    let schedule = word(SCHEDULES, round % 10);
    for (let step: u32 = 0; step < 8; step++, schedule <<= 8) {
      mix(step & 3, step >> 2, word(BLOCK, <u32>(schedule >> 60)), 32, 24);
      mix(step & 3, step >> 2, word(BLOCK, (<u32>(schedule >> 56)) & 15), 16, 63);
    }
  }
  return <u16>(word(INITIAL, 0) ^ PARAMETERS ^ word(STATE, 0) ^ word(STATE, 8));
}
