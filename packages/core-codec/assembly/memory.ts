// MVP Wasm has no `memory.copy`, and the standard library's stand-in falls back to single bytes
// for unaligned data, which SCALE mostly is. These take eight bytes at a time at any alignment.

/** Copies between two regions that do not overlap. */
export function copyMemory(target: usize, source: usize, length: usize): void {
  let done: usize = 0;
  for (; done + 8 <= length; done += 8) store<u64>(target + done, load<u64>(source + done));
  for (; done < length; done++) store<u8>(target + done, load<u8>(source + done));
}

/** Orders two regions as unsigned bytes: negative, zero or positive. */
export function compareMemory(left: usize, right: usize, length: usize): i32 {
  let done: usize = 0;
  while (done + 8 <= length && load<u64>(left + done) == load<u64>(right + done)) done += 8;
  for (; done < length; done++) {
    const difference = <i32>load<u8>(left + done) - <i32>load<u8>(right + done);
    if (difference != 0) return difference;
  }
  return 0;
}
