import {
  accept,
  Checked,
  instanceName,
  InvalidTransaction,
  PostDispatchInfo,
  refuse,
  RuntimeCall,
  Transaction,
  TransactionExtension,
  Unit,
  Weight,
} from "@subsembly/core-support";
import { trace } from "../../trace";
import { Council } from "./calls";

/** A rank raises the priority. 42 speaks for the council, and 255 is refused. */
export class CheckRank extends TransactionExtension {
  private judged: string = "";

  constructor(readonly rank: u8) {
    super();
  }

  static validateBare(transaction: Transaction): Checked<Unit> {
    return traced("validateBare " + transaction.call.callName);
  }

  static prepareBare(transaction: Transaction): Checked<Unit> {
    return traced("prepareBare " + transaction.call.callName);
  }

  static postDispatchBare(_transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
    return traced(`postDispatchBare ${cost.result.failed}`);
  }

  weight(_call: RuntimeCall): Weight {
    return new Weight(500);
  }

  implicit(): Checked<u32> {
    return accept<u32>(777);
  }

  validate(transaction: Transaction): Checked<Unit> {
    if (this.rank == 255) return refuse<Unit>(new InvalidTransaction.Custom(9));
    if (this.rank == 42) transaction.origin = new Council(42);
    transaction.validity.priority += this.rank;
    this.judged = transaction.call.callName;
    return traced("validate");
  }

  prepare(_transaction: Transaction): Checked<Unit> {
    return traced("prepare " + this.judged);
  }

  postDispatch(_transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
    cost.refund(new Weight(200));
    return traced(`postDispatch ${cost.result.failed}`);
  }
}

function traced(step: string): Checked<Unit> {
  trace(`${instanceName()}.CheckRank ${step}`);
  return accept(new Unit());
}
