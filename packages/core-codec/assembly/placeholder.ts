/** Fills a slot of type `T` that will never be read. */
export function placeholder<T>(): T {
  if (isReference<T>()) return changetype<T>(0);
  return <T>0;
}
