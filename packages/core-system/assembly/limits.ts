import { DispatchClass, Option, Perbill, Weight } from "@subsembly/core-support";
import { bytesInUse, keepInScope, keptInScope, payForKept } from "@subsembly/core-support/internal";

/** The time that an empty block takes on FRAME's reference hardware. */
const BASE_BLOCK: u64 = 431_614_000;
/** The time that an extrinsic which does nothing takes. */
const BASE_EXTRINSIC: u64 = 108_157_000;
/** The share of a block that no single extrinsic may claim, as the hooks may have used it. */
const HOOKS_PERCENT: u32 = 10;

/** @path frame_support::dispatch::PerDispatchClass */
export class PerDispatchClass<T> {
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
  constructor(
    readonly baseBlock: Weight,
    readonly maxBlock: Weight,
    readonly perClass: PerDispatchClass<WeightsPerClass>,
  ) {}

  /** Gives Normal calls their share of `maxBlock`, and keeps the rest for Operational ones. */
  static withNormalShare(maxBlock: Weight, normalShare: Perbill): BlockWeights {
    // An extrinsic asks for the limits many times. Only `perClass` can be changed, so it is copied.
    const slot = memory.data(12, 4);
    let shared = keptInScope<SharedBlock>(slot);
    if (shared && shared.isFor(maxBlock, normalShare)) payForKept(slot);
    else {
      const since = bytesInUse();
      shared = new SharedBlock(normalShare.parts, shareBlock(maxBlock, normalShare));
      keepInScope<SharedBlock>(slot, shared, since);
    }
    const perClass = shared.weights.perClass;
    return new BlockWeights(
      shared.weights.baseBlock,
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

  isFor(maxBlock: Weight, normalShare: Perbill): bool {
    const own = this.weights.maxBlock;
    return (
      own.refTime == maxBlock.refTime &&
      own.proofSize == maxBlock.proofSize &&
      this.normalParts == normalShare.parts
    );
  }
}

function shareBlock(maxBlock: Weight, normalShare: Perbill): BlockWeights {
  const base = new Weight(BASE_EXTRINSIC);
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
  return new BlockWeights(new Weight(BASE_BLOCK), maxBlock, perClass);
}

function shareOf(weight: Weight, share: Perbill): Weight {
  return new Weight(share.of(weight.refTime), share.of(weight.proofSize));
}
