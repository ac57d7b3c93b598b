// What the compiler adds to code that handles strings.

@global
export function __isText(left: string, right: string): bool {
  return left == right;
}

@global
export function __isNonEmpty(text: string): bool {
  return text.length != 0;
}

/** By UTF-16 units, as JavaScript sorts. */
@global
export function __compareText(left: string, right: string): i32 {
  return <i32>(left > right) - <i32>(left < right);
}

@global
export function __characterAt(text: string, index: i32): string {
  assert(<u32>index < <u32>text.length, "Index out of range");
  return text.charAt(index);
}

/** A surrogate pair is one character. */
@global
export function __charactersOf(text: string): string[] {
  const characters: string[] = [];
  for (let at = 0; at < text.length;) {
    const end = at + (text.codePointAt(at) > 0xffff ? 2 : 1);
    characters.push(text.substring(at, end));
    at = end;
  }
  return characters;
}
