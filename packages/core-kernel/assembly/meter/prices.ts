// What each kind of work weighs, in picoseconds and in bytes of proof. docs/weights.md has this table
// and the method behind it. It is consensus: a change of a figure needs an upgrade of the runtime.

export namespace Price {
  /** The compiler counts the steps of the code. Copying, filling or comparing a byte is one too. */
  export const STEP: u64 = 400;
  /** A step of an author's code costs this much more for each MiB that the unit holds beyond its first. */
  export const STEP_PER_MIB: u64 = 128;

  /** Starting and ending a nested call, or the action of `transactional`. */
  export const UNIT: u64 = 1_000_000;

  /** Each use of a storage key, warm or cold. A cache that is full leaves it to the host. */
  export const ACCESS: u64 = 1_700_000;
  /** In place of that, for a short plain value of System, which the cache always has room for. */
  export const SYSTEM_ACCESS: u64 = 100_000;
  export const KEY_BYTE: u64 = 3_000;
  export const READ_BYTE: u64 = 1_000;
  /** A block full of large values fills the database's buffers, and must then wait for the disk. */
  export const WRITTEN_BYTE: u64 = 32_000;
  /** For a key that was cold, which goes into the trie and into the database's own key. */
  export const WRITTEN_KEY_BYTE: u64 = 45_000;
  /** Beside the read of the key that it finds. */
  export const NEXT_KEY: u64 = 25_000_000;
  /** Beside a write for each key that the limit allows. */
  export const CLEAR: u64 = 100_000_000;
  /** What a cursor or a `clear` pays for each key that the same call has removed under its prefix. */
  export const REMOVED_KEY: u64 = 4_000_000;

  export const HASH: u64 = 1_600_000;
  /** Also for each byte of a signed message. */
  export const HASHED_BYTE: u64 = 9_000;
  export const SIGNATURE: u64 = 85_000_000;

  export const LOG_LINE: u64 = 15_000_000;
  export const LOGGED_BYTE: u64 = 30_000;
  /** A node may compile the code whose version it is asked for. */
  export const CODE_VERSION: u64 = 400_000_000_000;

  /** The trie's nodes on the way to a plain value, and to one of a million entries of a map. */
  export const PATH_TO_VALUE: u64 = 2_000;
  export const PATH_TO_ENTRY: u64 = 4_500;
}
