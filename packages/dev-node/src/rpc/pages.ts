/** A page ends after about this much JSON. */
const PAGE_BYTES = 1024 * 1024;

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly isLast: boolean;
}

/** Cuts a long answer into pages. Only the last can be empty, and only if it is the first. */
export function* pagesOf<Item extends object>(source: Iterable<Item>): Generator<Page<Item>, void> {
  let items: Item[] = [];
  let size = 0;
  for (const item of source) {
    if (size >= PAGE_BYTES) {
      yield { items, isLast: false };
      [items, size] = [[], 0];
    }
    items.push(item);
    size += JSON.stringify(item).length;
  }
  yield { items, isLast: true };
}
