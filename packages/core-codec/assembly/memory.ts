// MVP Wasm has no `memory.copy`, and the standard library's stand-in falls back to single bytes
// for unaligned data, which SCALE mostly is. These take eight bytes at a time at any alignment.

/** Copies between two regions that do not overlap. */
export function copyMemory(target: usize, source: usize, length: usize): void {
  if (length >= 32) {
    // The last step is placed to end with the region, and may go over some bytes again.
    const last = length - 32;
    for (let done: usize = 0; done < last; done += 32) copy32(target + done, source + done);
    copy32(target + last, source + last);
  } else if (length >= 16) {
    copyEnds<u64>(target, source, 16);
    copyEnds<u64>(target + length - 16, source + length - 16, 16);
  } else if (length >= 8) copyEnds<u64>(target, source, length);
  else if (length >= 4) copyEnds<u32>(target, source, length);
  else if (length >= 2) copyEnds<u16>(target, source, length);
  else if (length == 1) store<u8>(target, load<u8>(source));
}

@inline
export function copy32(target: usize, source: usize): void {
  store<u64>(target, load<u64>(source));
  store<u64>(target, load<u64>(source, 8), 8);
  store<u64>(target, load<u64>(source, 16), 16);
  store<u64>(target, load<u64>(source, 24), 24);
}

/** Copies a region that is from one to two `T` long. */
@inline
function copyEnds<T>(target: usize, source: usize, length: usize): void {
  const last = length - sizeof<T>();
  store<T>(target, load<T>(source));
  store<T>(target + last, load<T>(source + last));
}

/** Whether two regions hold the same bytes. */
export function equalMemory(left: usize, right: usize, length: usize): bool {
  for (; length >= 32; length -= 32) {
    if (!equal32(left + length - 32, right + length - 32)) return false;
  }
  for (; length >= 4; length -= 4) {
    if (load<u32>(left + length - 4) != load<u32>(right + length - 4)) return false;
  }
  for (; length > 0; length--) {
    if (load<u8>(left + length - 1) != load<u8>(right + length - 1)) return false;
  }
  return true;
}

@inline
export function equal32(a: usize, b: usize): bool {
  const low = (load<u64>(a) ^ load<u64>(b)) | (load<u64>(a, 8) ^ load<u64>(b, 8));
  const high = (load<u64>(a, 16) ^ load<u64>(b, 16)) | (load<u64>(a, 24) ^ load<u64>(b, 24));
  return (low | high) == 0;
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
