import { Bytes, Result } from "@subsembly/core-support";
import { findView, runView } from "../views";

/** @length 16 */
export type Bytes16 = Bytes;

/**
 * Names one view function of one pallet.
 * @path frame_support::view_functions::ViewFunctionId
 */
export class ViewFunctionId {
  constructor(
    /** The hash of the pallet's name. */
    readonly prefix: Bytes16,
    /** The hash of the function's name and types. */
    readonly suffix: Bytes16,
  ) {}
}

/**
 * Why a view function was not run.
 * @path frame_support::view_functions::ViewFunctionDispatchError
 * @unnamed
 */
export abstract class ViewFunctionDispatchError {}

export namespace ViewFunctionDispatchError {
  /** Never given. It keeps FRAME's numbering. */
  export class NotImplemented extends ViewFunctionDispatchError {}

  /** No view function has this id. */
  export class NotFound extends ViewFunctionDispatchError {
    constructor(readonly id: ViewFunctionId) {
      super();
    }
  }

  /** The input is not exactly the function's arguments. */
  export class Codec extends ViewFunctionDispatchError {}
}

/** @runtime_api 1 */
export class RuntimeViewFunction {
  /** Runs a pallet's view function on its encoded arguments, and gives its encoded result. */
  static executeViewFunction(
    queryId: ViewFunctionId,
    input: Bytes,
  ): Result<Bytes, ViewFunctionDispatchError> {
    const view = findView(queryId.prefix.concat(queryId.suffix));
    if (!view) return notRun(new ViewFunctionDispatchError.NotFound(queryId));
    const output = runView(view, input);
    if (output.isNone) return notRun(new ViewFunctionDispatchError.Codec());
    return Result.ok<Bytes, ViewFunctionDispatchError>(output.value);
  }
}

function notRun(error: ViewFunctionDispatchError): Result<Bytes, ViewFunctionDispatchError> {
  return Result.fail<Bytes, ViewFunctionDispatchError>(error);
}
