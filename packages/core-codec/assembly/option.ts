import { Raisable } from "./raisable";

/**
 * A value that may be absent. AssemblyScript numbers cannot be null, so this stands for both.
 * @builtin option
 */
@final
export class Option<T> {
  private constructor(
    readonly isSome: bool,
    private readonly content: T,
  ) {}

  static some<T>(value: T): Option<T> {
    return new Option<T>(true, value);
  }

  static none<T>(): Option<T> {
    // Zeroed static memory reads as an Option that holds nothing.
    return changetype<Option<T>>(memory.data(16, 8));
  }

  get isNone(): bool {
    return !this.isSome;
  }

  /** The value. It fails if there is none, so check `isSome` first. */
  get value(): T {
    assert(this.isSome, "The value of an empty Option was read. Check isSome first.");
    return this.content;
  }

  /** The value. If there is none, the call or the hook fails with `error`. */
  orFail<E extends Raisable>(error: E): T {
    if (!this.isSome) error.raise();
    return this.content;
  }

  valueOr(fallback: T): T {
    return this.isSome ? this.content : fallback;
  }
}
