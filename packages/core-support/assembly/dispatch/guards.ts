// Checks of an origin. Each fails with `BadOrigin`.
import { Option, Result } from "@subsembly/core-codec";
import { AccountId } from "../types/primitives";
import { DispatchError } from "./error";
import { Origin } from "./origin";
import { DispatchResult } from "./result";

export function ensureRoot(origin: Origin): DispatchResult {
  return allowedIf(origin.isRoot);
}

export function ensureNone(origin: Origin): DispatchResult {
  return allowedIf(origin.isNone);
}

export function ensureSigned(origin: Origin): Result<AccountId, DispatchError> {
  if (origin.signer.isSome) return DispatchResult.ok().toResult(origin.signer.value);
  return Result.fail<AccountId, DispatchError>(new DispatchError.BadOrigin());
}

/** Gives the signer, or none for Root. */
export function ensureSignedOrRoot(origin: Origin): Result<Option<AccountId>, DispatchError> {
  return allowedIf(origin.isRoot || origin.signer.isSome).toResult(origin.signer);
}

/**
 * Who may make a call. Return one from a pallet's `Config`, and each runtime can choose its own.
 * @builtin guard
 */
export abstract class OriginGuard {
  abstract allows(origin: Origin): bool;

  ensure(origin: Origin): DispatchResult {
    return allowedIf(this.allows(origin));
  }
}

export class EnsureRoot extends OriginGuard {
  allows(origin: Origin): bool {
    return origin.isRoot;
  }
}

export class EnsureNone extends OriginGuard {
  allows(origin: Origin): bool {
    return origin.isNone;
  }
}

export class EnsureSigned extends OriginGuard {
  allows(origin: Origin): bool {
    return origin.signer.isSome;
  }
}

export class EnsureSignedBy extends OriginGuard {
  constructor(private readonly members: AccountId[]) {
    super();
  }

  allows(origin: Origin): bool {
    return origin.signer.isSome && this.members.includes(origin.signer.value);
  }
}

export class EnsureNever extends OriginGuard {
  allows(_origin: Origin): bool {
    return false;
  }
}

/**
 * A guard that also says what the origin is good for, such as the most that it may spend.
 * @builtin guard
 */
export class EnsureWithSuccess<T> extends OriginGuard {
  constructor(
    private readonly guard: OriginGuard,
    private readonly value: T,
  ) {
    super();
  }

  allows(origin: Origin): bool {
    return this.guard.allows(origin);
  }

  success(origin: Origin): Result<T, DispatchError> {
    return this.ensure(origin).toResult<T>(this.value);
  }
}

function allowedIf(isAllowed: bool): DispatchResult {
  return isAllowed ? DispatchResult.ok() : DispatchResult.badOrigin();
}
