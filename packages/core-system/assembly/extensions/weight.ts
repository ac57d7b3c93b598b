// Extensions that keep a block within its weight and length. They apply to bare extrinsics too.
import {
  accept,
  Checked,
  InvalidTransaction,
  Option,
  PostDispatchInfo,
  refuse,
  RuntimeCall,
  saturatingAdd,
  Transaction,
  TransactionExtension,
  Unit,
  Weight,
} from "@subsembly/core-support";
import { SystemConfig } from "../config";
import { CurrentBlock } from "../current-block";
import { totalWeight } from "../limits";
import { SystemStorageEntries } from "../storage";
import { SystemWeights } from "../weights";

/**
 * Counts each extrinsic against the block's limits, and refuses one that does not fit.
 * @extension_order 700
 * @path frame_system::extensions::check_weight::CheckWeight
 * @type_param T
 */
export class CheckWeight extends TransactionExtension {
  static validateBare(transaction: Transaction): Checked<Unit> {
    const dispatchClass = transaction.info.dispatchClass;
    if (lengthWith(transaction) > SystemConfig.blockLength().max.get(dispatchClass))
      return noRoom();
    const limit = SystemConfig.blockWeights().perClass.get(dispatchClass).maxExtrinsic;
    return exceeds(transaction.info.totalWeight, limit) ? noRoom() : accept(new Unit());
  }

  static prepareBare(transaction: Transaction): Checked<Unit> {
    const checked = CheckWeight.validateBare(transaction);
    return checked.failed ? checked : takeRoom(transaction);
  }

  static postDispatchBare(transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
    return reclaim(transaction, cost);
  }

  weight(call: RuntimeCall): Weight {
    return SystemWeights._checkWeight().plus(SystemWeights._callBytes(call.encoded.length));
  }

  validate(transaction: Transaction): Checked<Unit> {
    return CheckWeight.validateBare(transaction);
  }

  prepare(transaction: Transaction): Checked<Unit> {
    return takeRoom(transaction);
  }

  postDispatch(transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
    return reclaim(transaction, cost);
  }
}

/**
 * Comes last, and gives the block back what the extensions after CheckWeight refunded.
 * @extension_order 1000
 * @path frame_system::extensions::weight_reclaim::WeightReclaim
 * @type_param T
 */
export class WeightReclaim extends TransactionExtension {
  static postDispatchBare(transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
    return reclaim(transaction, cost);
  }

  weight(_call: RuntimeCall): Weight {
    return SystemWeights._weightReclaim();
  }

  postDispatch(transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
    return reclaim(transaction, cost);
  }
}

function takeRoom(transaction: Transaction): Checked<Unit> {
  const dispatchClass = transaction.info.dispatchClass;
  const block = SystemConfig.blockWeights();
  const limits = block.perClass.get(dispatchClass);
  const used = SystemStorageEntries.BlockWeight().get();
  // The extrinsic's own bytes count towards the proof.
  const needed = transaction.info.totalWeight
    .plus(limits.baseExtrinsic)
    .plus(new Weight(0, transaction.length));
  const inClass = used.get(dispatchClass).plus(needed);

  const isLimited = limits.maxTotal.isSome || limits.reserved.isSome;
  const saturated = needed.exceeds(inClass.minus(used.get(dispatchClass)));
  if ((isLimited && saturated) || exceeds(inClass, limits.maxTotal)) return noRoom();
  used.set(dispatchClass, inClass);
  if (totalWeight(used).exceeds(block.maxBlock) && exceeds(inClass, limits.reserved))
    return noRoom();

  SystemStorageEntries.AllExtrinsicsLen().put(lengthWith(transaction));
  SystemStorageEntries.BlockWeight().put(used);
  return accept(new Unit());
}

function reclaim(transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
  const unspent = transaction.info.totalWeight.minus(cost.actualWeight);
  if (unspent.isZero) return accept(new Unit());
  const reclaimed = SystemStorageEntries.ExtrinsicWeightReclaimed().get();
  const more = unspent.minus(reclaimed);
  if (more.isZero) return accept(new Unit());

  const dispatchClass = transaction.info.dispatchClass;
  const used = SystemStorageEntries.BlockWeight().get();
  used.set(dispatchClass, used.get(dispatchClass).minus(more));
  SystemStorageEntries.BlockWeight().put(used);
  SystemStorageEntries.ExtrinsicWeightReclaimed().put(reclaimed.max(unspent));
  return accept(new Unit());
}

function lengthWith(transaction: Transaction): u32 {
  return saturatingAdd(CurrentBlock.usedLength(), transaction.length);
}

function exceeds(weight: Weight, limit: Option<Weight>): bool {
  return limit.isSome && weight.exceeds(limit.value);
}

function noRoom(): Checked<Unit> {
  return refuse<Unit>(new InvalidTransaction.ExhaustsResources());
}
