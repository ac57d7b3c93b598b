// Extensions that check who is sending.
import {
  accept,
  AccountId,
  Bytes,
  Checked,
  codecOf,
  Compact,
  H256,
  InvalidTransaction,
  Nonce,
  Option,
  Pair,
  PostDispatchInfo,
  refuse,
  RuntimeCall,
  Transaction,
  TransactionExtension,
  Unit,
  Weight,
  wrappingAdd,
} from "@subsembly/core-support";
import { Accounts, isAlive } from "../accounts";
import { SystemStorageEntries } from "../storage";
import { SystemWeights } from "../weights";

/**
 * Refuses the all-zero account, for which anyone can make a signature.
 * @extension_order 100
 * @path frame_system::extensions::check_non_zero_sender::CheckNonZeroSender
 * @type_param T
 */
export class CheckNonZeroSender extends TransactionExtension {
  weight(_call: RuntimeCall): Weight {
    return SystemWeights._checkNonZeroSender();
  }

  validate(transaction: Transaction): Checked<Unit> {
    const signer = transaction.origin.signer;
    if (signer.isSome && Bytes.equal(signer.value, H256.zero())) {
      return refuse<Unit>(new InvalidTransaction.BadSigner());
    }
    return accept(new Unit());
  }
}

/**
 * Runs each account's transactions once, and in order.
 * @extension_order 600
 * @path frame_system::extensions::check_nonce::CheckNonce
 * @type_param T
 * @unnamed
 */
export class CheckNonce extends TransactionExtension {
  private sender: Option<AccountId> = Option.none<AccountId>();
  private expected: Nonce = 0;

  constructor(readonly nonce: Compact<Nonce>) {
    super();
  }

  weight(_call: RuntimeCall): Weight {
    return SystemWeights._checkNonce();
  }

  validate(transaction: Transaction): Checked<Unit> {
    this.sender = transaction.origin.signer;
    if (this.sender.isNone) return accept(new Unit());
    const who = this.sender.value;
    const account = Accounts.info(who);
    // Nobody has paid for the storage that this account's nonce would take.
    if (!isAlive(account)) return refuse<Unit>(new InvalidTransaction.Payment());
    if (this.nonce < account.nonce) return refuse<Unit>(new InvalidTransaction.Stale());

    this.expected = account.nonce;
    transaction.validity.provides.push(nonceTag(who, this.nonce));
    if (this.nonce > this.expected)
      transaction.validity.requires.push(nonceTag(who, this.nonce - 1));
    return accept(new Unit());
  }

  prepare(_transaction: Transaction): Checked<Unit> {
    if (this.sender.isNone) return accept(new Unit());
    if (this.nonce > this.expected) return refuse<Unit>(new InvalidTransaction.Future());
    const account = Accounts.info(this.sender.value);
    account.nonce = wrappingAdd<Nonce>(this.expected, 1);
    SystemStorageEntries.Account().insert(this.sender.value, account);
    return accept(new Unit());
  }

  postDispatch(transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
    if (this.sender.isNone) cost.refund(this.weight(transaction.call));
    return accept(new Unit());
  }
}

function nonceTag(who: AccountId, nonce: Nonce): Bytes {
  return codecOf<Pair<AccountId, Nonce>>().encode(new Pair<AccountId, Nonce>(who, nonce));
}
