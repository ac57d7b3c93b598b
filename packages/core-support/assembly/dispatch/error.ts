import { Bytes4 } from "../types/primitives";
import { DispatchResult } from "./result";

/** @path sp_runtime::TokenError */
export enum TokenError {
  FundsUnavailable,
  OnlyProvider,
  BelowMinimum,
  CannotCreate,
  UnknownAsset,
  Frozen,
  Unsupported,
  CannotCreateHold,
  NotExpendable,
  Blocked,
}

/** @path sp_arithmetic::ArithmeticError */
export enum ArithmeticError {
  Underflow,
  Overflow,
  DivisionByZero,
}

/** @path sp_runtime::TransactionalError */
export enum TransactionalError {
  LimitReached,
  NoLayer,
}

/** @path sp_runtime::proving_trie::TrieError */
export enum TrieError {
  InvalidStateRoot,
  IncompleteDatabase,
  ValueAtIncompleteKey,
  DecoderError,
  InvalidHash,
  DuplicateKey,
  ExtraneousNode,
  ExtraneousValue,
  ExtraneousHashReference,
  InvalidChildReference,
  ValueMismatch,
  IncompleteProof,
  RootMismatch,
  DecodeError,
}

/**
 * A pallet's own error: the pallet's index, and the error's index padded to four bytes.
 * @path sp_runtime::ModuleError
 */
export class ModuleError {
  constructor(
    readonly index: u8,
    readonly error: Bytes4,
  ) {}
}

/**
 * Why a call failed.
 * @path sp_runtime::DispatchError
 * @unnamed
 */
export abstract class DispatchError {
  /** @internal Fails the call or the hook with this error. */
  raise(): void {
    DispatchResult.fail(this).orFail();
  }
}

export namespace DispatchError {
  export class Other extends DispatchError {}

  export class CannotLookup extends DispatchError {}

  export class BadOrigin extends DispatchError {}

  export class Module extends DispatchError {
    constructor(readonly error: ModuleError) {
      super();
    }
  }

  export class ConsumerRemaining extends DispatchError {}

  export class NoProviders extends DispatchError {}

  export class TooManyConsumers extends DispatchError {}

  export class Token extends DispatchError {
    constructor(readonly error: TokenError) {
      super();
    }
  }

  export class Arithmetic extends DispatchError {
    constructor(readonly error: ArithmeticError) {
      super();
    }
  }

  export class Transactional extends DispatchError {
    constructor(readonly error: TransactionalError) {
      super();
    }
  }

  export class Exhausted extends DispatchError {}

  export class Corruption extends DispatchError {}

  export class Unavailable extends DispatchError {}

  export class RootNotAllowed extends DispatchError {}

  export class Trie extends DispatchError {
    constructor(readonly error: TrieError) {
      super();
    }
  }
}
