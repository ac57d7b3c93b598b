/** Whether a region is well-formed UTF-8: no overlong form, surrogate or value past U+10FFFF. */
export function isUtf8(pointer: usize, length: usize): bool {
  const end = pointer + length;
  while (pointer < end) {
    const lead: u32 = load<u8>(pointer++);
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4) return false;
    const following: u32 = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    if (end - pointer < following) return false;
    let point = lead & (0x3f >> following);
    for (let i: u32 = 0; i < following; i++) {
      const next: u32 = load<u8>(pointer++);
      if ((next & 0xc0) != 0x80) return false;
      point = (point << 6) | (next & 0x3f);
    }
    if (following == 2 && (point < 0x800 || (point >= 0xd800 && point <= 0xdfff))) return false;
    if (following == 3 && (point < 0x10000 || point > 0x10ffff)) return false;
  }
  return true;
}
