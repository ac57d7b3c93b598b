import { Bytes, Result, Unit } from "@subsembly/core-codec";
import { noteError, raiseError } from "@subsembly/core-kernel/internal";
import { ArithmeticError, DispatchError, ModuleError, TokenError } from "./error";
import { Weight } from "./weight";

/** Success or an error, as events and runtime APIs carry it. */
export type DispatchOutcome = Result<Unit, DispatchError>;

/** How a call ended, and what it should be charged. A failure undoes the call's writes. */
@final
export class DispatchResult {
  private constructor(
    private readonly failure: DispatchError | null,
    /** The weight that the call reported, if it used less than it declared. */
    readonly actualWeight: Weight | null,
    readonly paysFee: bool,
  ) {}

  static ok(): DispatchResult {
    // In static memory: no failure, no weight, and a fee to pay.
    return changetype<DispatchResult>(memory.data<u32>([0, 0, 1]));
  }

  static fail(error: DispatchError): DispatchResult {
    return new DispatchResult(error, null, true);
  }

  /** Succeeds or fails as `result` does, and drops its value. */
  static from<T>(result: Result<T, DispatchError>): DispatchResult {
    return result.failed ? DispatchResult.fail(result.error) : DispatchResult.ok();
  }

  static badOrigin(): DispatchResult {
    return DispatchResult.fail(new DispatchError.BadOrigin());
  }

  static cannotLookup(): DispatchResult {
    return DispatchResult.fail(new DispatchError.CannotLookup());
  }

  static tokenError(error: TokenError): DispatchResult {
    return DispatchResult.fail(new DispatchError.Token(error));
  }

  static arithmeticError(error: ArithmeticError): DispatchResult {
    return DispatchResult.fail(new DispatchError.Arithmetic(error));
  }

  get failed(): bool {
    return changetype<usize>(this.failure) != 0;
  }

  /** The error. It fails on a success, so check `failed` first. */
  get error(): DispatchError {
    return assert(this.failure, "The error of a successful call was read. Check failed first.");
  }

  /** This error, or else `value`. */
  toResult<T>(value: T): Result<T, DispatchError> {
    return this.failed
      ? Result.fail<T, DispatchError>(this.error)
      : Result.ok<T, DispatchError>(value);
  }

  /** If this has failed, so does the call or the hook, with the same result. */
  orFail(): void {
    if (this.failed) raiseError(changetype<usize>(this));
  }

  /** @internal As `orFail`, for a result that was given as an error. */
  raise(): void {
    this.orFail();
    throw new Error("A success was given where an error is needed.");
  }

  /** @internal Tells the attempt that is about to end how it went. */
  noted(): DispatchResult {
    if (this.failed) noteError(changetype<usize>(this));
    return this;
  }

  /** Drops the result on purpose. The builder refuses one that is dropped without this. */
  ignore(): void {
    // Calling it is the point.
  }

  toOutcome(): DispatchOutcome {
    return this.toResult(new Unit());
  }

  /** The same result, with the fee given back. A tip is still paid. */
  withoutFee(): DispatchResult {
    return new DispatchResult(this.failure, this.actualWeight, false);
  }

  /** The same result, charged for `weight` if that is below the declared weight. */
  withActualWeight(weight: Weight): DispatchResult {
    return new DispatchResult(this.failure, weight, this.paysFee);
  }
}

/** The failure that a function of a pallet's `Errors` namespace returns. */
export function moduleError(palletIndex: u8, errorIndex: u8): DispatchResult {
  const error = new ModuleError(palletIndex, Bytes.fromArray([errorIndex, 0, 0, 0]));
  return DispatchResult.fail(new DispatchError.Module(error));
}
