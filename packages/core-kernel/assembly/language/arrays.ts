// The methods of an array as JavaScript has them. The compiler puts each loop that takes a function
// in the caller's code, with that function's body in place of its one call.
import { __changeable } from "./constants";

@global
@inline
export function __lengthOf<List>(items: List): i32 {
  // @ts-expect-error: it is an array of any kind, or a string.
  return items.length;
}

@global
@inline
export function __hasIndex<List>(items: List, index: i32): bool {
  return <u32>index < <u32>__lengthOf(items);
}

@global
@inline
export function __fromEnd<List>(items: List, index: i32): i32 {
  return index < 0 ? index + __lengthOf(items) : index;
}

/** For an index that is known to be in range. */
@global
@inline
export function __itemAt<T>(items: T[], index: i32): T {
  const item = load<T>(items.dataStart + ((<usize>index) << alignof<T>()));
  if (isReference<T>() && !isNullable<T>()) {
    if (changetype<usize>(item) == 0)
      throw new Error("An array has a gap. Fill it, or build it with push.");
  }
  return item;
}

/** It visits no item that the callback adds, and none that it removes. */
@global
@inline
export function __each<T>(items: T[], visit: (item: T, index: i32, all: T[]) => void): void {
  for (let i = 0, count = items.length; i < min(count, items.length); i++)
    visit(__itemAt(items, i), i, items);
}

@global
@inline
export function __map<T, U>(items: T[], make: (item: T, index: i32, all: T[]) => U): U[] {
  const count = items.length;
  const made = new Array<U>(count);
  for (let i = 0; i < count; i++) {
    requireIndex(items, i);
    const item = make(__itemAt(items, i), i, items);
    put(made, i, item);
    if (isManaged<U>()) __link(changetype<usize>(made), changetype<usize>(item), true);
  }
  return made;
}

@global
@inline
export function __generate<U>(count: i32, make: (index: i32) => U): U[] {
  const made = new Array<U>(max(count, 0));
  for (let i = 0; i < count; i++) made[i] = make(i);
  return made;
}

@global
@inline
export function __findFirst<T>(items: T[], test: (item: T, index: i32, all: T[]) => bool): i32 {
  for (let i = 0, count = items.length; i < min(count, items.length); i++)
    if (test(__itemAt(items, i), i, items)) return i;
  return -1;
}

@global
@inline
export function __findLast<T>(items: T[], test: (item: T, index: i32, all: T[]) => bool): i32 {
  for (let i = items.length - 1; i >= 0; i--) {
    requireIndex(items, i);
    if (test(__itemAt(items, i), i, items)) return i;
  }
  return -1;
}

@global
export function __firstOf<T>(items: T[], isBackward: bool): T {
  assert(items.length > 0, "An empty array was reduced with no value to start from.");
  return items[isBackward ? items.length - 1 : 0];
}

@global
@inline
export function __reduce<T, U>(
  items: T[],
  start: U,
  skipped: i32,
  isBackward: bool,
  step: (total: U, item: T, index: i32, all: T[]) => U,
): U {
  let total: U = start;
  for (let done = skipped, count = items.length; done < count; done++) {
    const i = isBackward ? count - 1 - done : done;
    if (i < items.length) total = step(total, __itemAt(items, i), i, items);
  }
  return total;
}

@global
@inline
export function __join<T>(items: T[], separator: string, textOf: (item: T) => string): string {
  const texts = new Array<string>(0);
  for (let i = 0; i < items.length; i++) texts.push(textOf(__itemAt(items, i)));
  return texts.join(separator);
}

/** A merge sort, from the bottom up. It works on copies, so a comparator that fails leaves no mess. */
@global
@inline
export function __sort<T>(items: T[], compare: (left: T, right: T) => i32): T[] {
  __changeable(changetype<usize>(items));
  const count = items.length;
  let from = items.slice();
  let to = items.slice();
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = min(start + width, count);
      const end = min(middle + width, count);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesRight =
          left == middle ||
          (right < end && compare(__itemAt(from, right), __itemAt(from, left)) < 0);
        put(to, at, __itemAt(from, takesRight ? right++ : left++));
      }
    }
    const sorted = to;
    to = from;
    from = sorted;
  }
  for (let i = 0; i < count; i++) items[i] = __itemAt(from, i);
  return items;
}

@global
export function __pushAll<T>(items: T[], added: T[]): i32 {
  for (let i = 0, count = added.length; i < count; i++) items.push(added[i]);
  return items.length;
}

@global
export function __splice<T>(items: T[], start: i32, count: i32, added: T[]): T[] {
  const tail = items.splice(start);
  const removed = tail.splice(0, count);
  __pushAll(items, added);
  __pushAll(items, tail);
  return removed;
}

@global
export function __with<T>(items: T[], index: i32, item: T): T[] {
  const at = __fromEnd(items, index);
  assert(__hasIndex(items, at), "Index out of range");
  const copy = items.slice();
  copy[at] = item;
  return copy;
}

/** For an array that is newer than all its items, so that the kernel need not hear of the store. */
@inline
function put<T>(items: T[], index: i32, item: T): void {
  store<T>(items.dataStart + ((<usize>index) << alignof<T>()), item);
}

/** JavaScript would go on, with gaps or with undefined for the items that are gone. */
@inline
function requireIndex<T>(items: T[], index: i32): void {
  if (index >= items.length)
    throw new Error("A callback has shortened the array that it goes through.");
}
