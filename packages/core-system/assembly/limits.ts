import { DispatchClass, Option, Perbill, Weight } from "@subsembly/core-support";
import { bytesInUse, keepInScope, keptInScope, payForKept } from "@subsembly/core-support/internal";
import { SystemWeights } from "./weights";

/** The share of a block that no single extrinsic may claim, as the hooks may have used it. */
const HOOKS_PERCENT: u32 = 10;

/** @path frame_support::dispatch::PerDispatchClass */
export class PerDispatchClass<T> {
  @inline
  constructor(
    public normal: T,
    public operational: T,
    public mandatory: T,
  ) {}

  get(dispatchClass: DispatchClass): T {
    if (dispatchClass == DispatchClass.Normal) return this.normal;
    return dispatchClass == DispatchClass.Operational ? this.operational : this.mandatory;
  }

  set(dispatchClass: DispatchClass, value: T): void {
    if (dispatchClass == DispatchClass.Normal) this.normal = value;
    else if (dispatchClass == DispatchClass.Operational) this.operational = value;
    else this.mandatory = value;
  }
}

export function totalWeight(weights: PerDispatchClass<Weight>): Weight {
  return weights.normal.plus(weights.operational).plus(weights.mandatory);
}

/** @path frame_system::limits::WeightsPerClass */
export class WeightsPerClass {
  constructor(
    /** Added to the weight of every extrinsic. */
    readonly baseExtrinsic: Weight,
    /** The most for one extrinsic. */
    readonly maxExtrinsic: Option<Weight>,
    /** The most for all of the class together. */
    readonly maxTotal: Option<Weight>,
    /** What the class may use even in a block that is full. None means no limit. */
    readonly reserved: Option<Weight>,
  ) {}
}

/** @path frame_system::limits::BlockWeights */
export class BlockWeights {
  @inline
  constructor(
    readonly baseBlock: Weight,
    readonly maxBlock: Weight,
    readonly perClass: PerDispatchClass<WeightsPerClass>,
  ) {}

  /** Gives Normal calls their share of `maxBlock`, and keeps the rest for Operational ones. */
  static withNormalShare(maxBlock: Weight, normalShare: Perbill): BlockWeights {
    const baseBlock = SystemWeights._baseBlock();
    const baseExtrinsic = SystemWeights._baseExtrinsic();
    // An extrinsic asks for the limits many times. Only `perClass` can be changed, so it is copied.
    const slot = memory.data(12, 4);
    let shared = keptInScope<SharedBlock>(slot);
    if (shared && shared.isFor(maxBlock, normalShare, baseExtrinsic)) payForKept(slot);
    else {
      const since = bytesInUse();
      const weights = shareBlock(maxBlock, normalShare, baseBlock, baseExtrinsic);
      shared = new SharedBlock(normalShare.parts, weights);
      keepInScope<SharedBlock>(slot, shared, since);
    }
    const perClass = shared.weights.perClass;
    return new BlockWeights(
      baseBlock,
      maxBlock,
      new PerDispatchClass<WeightsPerClass>(
        perClass.normal,
        perClass.operational,
        perClass.mandatory,
      ),
    );
  }
}

/** @path frame_system::limits::BlockLength */
export class BlockLength {
  constructor(readonly max: PerDispatchClass<u32>) {}

  /** Lets Normal calls fill their share of `maxBytes`, and other calls all of it. */
  static withNormalShare(maxBytes: u32, normalShare: Perbill): BlockLength {
    return new BlockLength(
      new PerDispatchClass<u32>(<u32>normalShare.of(maxBytes), maxBytes, maxBytes),
    );
  }
}

class SharedBlock {
  constructor(
    readonly normalParts: u32,
    readonly weights: BlockWeights,
  ) {}

  isFor(maxBlock: Weight, normalShare: Perbill, baseExtrinsic: Weight): bool {
    return (
      isSame(this.weights.maxBlock, maxBlock) &&
      isSame(this.weights.perClass.normal.baseExtrinsic, baseExtrinsic) &&
      this.normalParts == normalShare.parts
    );
  }
}

function isSame(left: Weight, right: Weight): bool {
  return left.refTime == right.refTime && left.proofSize == right.proofSize;
}

/** Whether it runs depends on what earlier code has left behind. */
@uncounted
function shareBlock(
  maxBlock: Weight,
  normalShare: Perbill,
  baseBlock: Weight,
  base: Weight,
): BlockWeights {
  const normal = shareOf(maxBlock, normalShare);
  const overhead = shareOf(maxBlock, Perbill.fromPercent(HOOKS_PERCENT)).plus(base);
  const none = Option.none<Weight>();
  const perClass = new PerDispatchClass<WeightsPerClass>(
    new WeightsPerClass(
      base,
      Option.some(normal.minus(overhead)),
      Option.some(normal),
      Option.some(Weight.zero()),
    ),
    new WeightsPerClass(
      base,
      Option.some(maxBlock.minus(overhead)),
      Option.some(maxBlock),
      Option.some(maxBlock.minus(normal)),
    ),
    new WeightsPerClass(base, none, none, none),
  );
  return new BlockWeights(baseBlock, maxBlock, perClass);
}

function shareOf(weight: Weight, share: Perbill): Weight {
  return new Weight(share.of(weight.refTime), share.of(weight.proofSize));
}
