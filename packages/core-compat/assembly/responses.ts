import { Bytes, DispatchError, DispatchResult, TokenError } from "@subsembly/core-support";
import { moduleError } from "@subsembly/core-support/internal";

/** What a call returns as `u8[]`. Anything but success undoes the call's writes, and keeps its fee. */
export class ResponseCodes {
  static get SUCCESS(): u8[] {
    return [0, 0];
  }

  static get INSUFFICIENT_BALANCE(): u8[] {
    return [1, 0, 1];
  }

  static get CALL_ERROR(): u8[] {
    return [1, 0, 0];
  }

  static get VALIDITY_ERROR(): u8[] {
    return [1, 2];
  }

  /**
   * The error at position `error` of the pallet's `Errors` namespace. `pallet` is not used: the
   * runtime knows the instance's index, and the pallet's source cannot.
   */
  static dispatchError(pallet: u8, error: u8): u8[] {
    return [0, 1, pallet, error];
  }
}

/** An error that the pallet does not declare becomes `Other`, since no client could name it. */
export function resultOfResponse(response: u8[], palletIndex: u8, errorCount: u32): DispatchResult {
  const bytes = Bytes.fromArray(response);
  if (bytes.length == 0 || bytes == Bytes.fromArray(ResponseCodes.SUCCESS))
    return DispatchResult.ok();
  if (bytes == Bytes.fromArray(ResponseCodes.INSUFFICIENT_BALANCE)) {
    return DispatchResult.tokenError(TokenError.FundsUnavailable);
  }
  if (bytes.length == 4 && response[0] == 0 && response[1] == 1 && response[3] < errorCount) {
    return moduleError(palletIndex, response[3]);
  }
  return DispatchResult.fail(new DispatchError.Other());
}
