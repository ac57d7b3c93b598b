/** Fills a slot of type `T` that will never be read. */
export function placeholder<T>(): T {
  if (isReference<T>()) return changetype<T>(0);
  return <T>0;
}

/** Whether `T` is the class `C` itself. The answer is a constant in the compiled code. */
@inline
export function isExactly<T, C>(): bool {
  if (isManaged<T>() && !isNullable<T>()) return idof<T>() == idof<C>();
  return false;
}
