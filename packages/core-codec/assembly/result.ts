import { isExactly, placeholder } from "./placeholder";
import { THE_UNIT, Unit } from "./tuples";

/**
 * A value, or the error that prevented it.
 * @builtin result
 */
@final
export class Result<T, E> {
  private constructor(
    readonly failed: bool,
    private readonly success: T,
    private readonly failure: E,
  ) {}

  static ok<T, E>(value: T): Result<T, E> {
    // Every check that passes returns this one, so it lies in static memory.
    if (isExactly<T, Unit>())
      return changetype<Result<T, E>>(memory.data<usize>([0, THE_UNIT, 0, 0]));
    return new Result<T, E>(false, value, placeholder<E>());
  }

  static fail<T, E>(error: E): Result<T, E> {
    return new Result<T, E>(true, placeholder<T>(), error);
  }

  /** The value. It fails on a failure, so check `failed` first. */
  get value(): T {
    assert(!this.failed, "The value of a failed Result was read. Check failed first.");
    return this.success;
  }

  /** The error. It fails on a success, so check `failed` first. */
  get error(): E {
    assert(this.failed, "The error of a successful Result was read. Check failed first.");
    return this.failure;
  }

  /** The value. On a failure, the call or the hook fails with the error, a `DispatchError`. */
  orFail(): T {
    // @ts-ignore: The compiler refuses this for an error of any other type.
    if (this.failed) this.failure.raise();
    return this.success;
  }

  /** Drops the result on purpose. The builder refuses one that is dropped without this. */
  ignore(): void {
    // Calling it is the point.
  }
}
