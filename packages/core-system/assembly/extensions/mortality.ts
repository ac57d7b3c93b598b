import {
  accept,
  Checked,
  Era,
  H256,
  InvalidTransaction,
  refuse,
  RuntimeCall,
  Transaction,
  TransactionExtension,
  Unit,
  Weight,
} from "@subsembly/core-support";
import { CurrentBlock } from "../current-block";
import { SystemStorageEntries } from "../storage";
import { SystemWeights } from "../weights";

/**
 * Signs the hash of the block where the era starts. Once the era is over, the same bytes point to
 * a later block, and the signature no longer holds.
 * @extension_order 500
 * @path frame_system::extensions::check_mortality::CheckMortality
 * @type_param T
 * @unnamed
 */
export class CheckMortality extends TransactionExtension {
  constructor(readonly era: Era) {
    super();
  }

  weight(_call: RuntimeCall): Weight {
    return SystemWeights._checkMortality(this.era.isImmortal);
  }

  implicit(): Checked<H256> {
    const birth = <u32>this.era.birth(CurrentBlock.number());
    const hashes = SystemStorageEntries.BlockHash();
    if (!hashes.has(birth)) return refuse<H256>(new InvalidTransaction.AncientBirthBlock());
    return accept(hashes.get(birth));
  }

  validate(transaction: Transaction): Checked<Unit> {
    const current = <u64>CurrentBlock.number();
    const validity = transaction.validity;
    validity.longevity = min(validity.longevity, this.era.death(current) - current);
    return accept(new Unit());
  }
}
