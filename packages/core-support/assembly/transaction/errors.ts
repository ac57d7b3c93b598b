/**
 * Why a transaction cannot go in a block.
 * @path sp_runtime::transaction_validity::InvalidTransaction
 * @unnamed
 */
export abstract class InvalidTransaction {}

export namespace InvalidTransaction {
  /** This call may not be sent in this way. */
  export class Call extends InvalidTransaction {}

  /** The sender cannot pay. */
  export class Payment extends InvalidTransaction {}

  /** The nonce is ahead of the account's. */
  export class Future extends InvalidTransaction {}

  /** The nonce is used up. */
  export class Stale extends InvalidTransaction {}

  /** The signature is wrong. */
  export class BadProof extends InvalidTransaction {}

  /** The block that the era starts from is not known. */
  export class AncientBirthBlock extends InvalidTransaction {}

  /** There is no room for it. */
  export class ExhaustsResources extends InvalidTransaction {}

  /** A cause that the pallet numbers itself. */
  export class Custom extends InvalidTransaction {
    constructor(readonly code: u8) {
      super();
    }
  }

  /** An inherent failed. */
  export class BadMandatory extends InvalidTransaction {}

  /** An inherent was offered to the pool. */
  export class MandatoryValidation extends InvalidTransaction {}

  /** This account may not sign. */
  export class BadSigner extends InvalidTransaction {}

  /** What an extension adds to the signed bytes could not be worked out. */
  export class IndeterminateImplicit extends InvalidTransaction {}

  /** No extension vouched for a sender. */
  export class UnknownOrigin extends InvalidTransaction {}
}

/**
 * Why a transaction could not be judged.
 * @path sp_runtime::transaction_validity::UnknownTransaction
 * @unnamed
 */
export abstract class UnknownTransaction {}

export namespace UnknownTransaction {
  /** Something that it refers to was not found. */
  export class CannotLookup extends UnknownTransaction {}

  /** The call's pallet takes no unsigned transactions. */
  export class NoUnsignedValidator extends UnknownTransaction {}

  /** A cause that the pallet numbers itself. */
  export class Custom extends UnknownTransaction {
    constructor(readonly code: u8) {
      super();
    }
  }
}

/**
 * @path sp_runtime::transaction_validity::TransactionValidityError
 * @unnamed
 */
export abstract class TransactionValidityError {}

export namespace TransactionValidityError {
  export class Invalid extends TransactionValidityError {
    constructor(readonly cause: InvalidTransaction) {
      super();
    }
  }

  export class Unknown extends TransactionValidityError {
    constructor(readonly cause: UnknownTransaction) {
      super();
    }
  }
}
