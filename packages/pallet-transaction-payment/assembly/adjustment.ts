import { FixedU128, Perbill } from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";

/**
 * Raises the multiplier after a block that is fuller than `target`, and lowers it after an emptier
 * one. With `d` the distance from the target and `v` the variability, the multiplier is scaled by
 * `1 + v·d + (v·d)² / 2`.
 */
export class TargetedFeeAdjustment {
  constructor(
    /** The share of the room for Normal calls that blocks should use. */
    readonly target: Perbill,
    readonly variability: FixedU128,
    readonly minimum: FixedU128,
    readonly maximum: FixedU128,
  ) {}

  /** The multiplier after the current block. Time or proof size counts, whichever is fuller. */
  next(previous: FixedU128): FixedU128 {
    const limits = CurrentBlock.weightLimits();
    const room = limits.perClass.normal.maxTotal.valueOr(limits.maxBlock);
    const used = CurrentBlock.usedWeight().normal.min(room);
    const byTime = Perbill.fromRatio(used.refTime, max<u64>(room.refTime, 1));
    const byProof = Perbill.fromRatio(used.proofSize, max<u64>(room.proofSize, 1));
    if (byTime.parts < byProof.parts) return this.adjust(previous, used.proofSize, room.proofSize);
    return this.adjust(previous, used.refTime, room.refTime);
  }

  private adjust(previous: FixedU128, used: u64, room: u64): FixedU128 {
    const start = new FixedU128(previous.inner.max(this.minimum.inner));
    const wanted = this.target.of(room);
    const gap = BigInt(max(used, wanted) - min(used, wanted));
    const distance = FixedU128.fromRatio(gap, BigInt(max<u64>(room, 1)));

    // Each product rounds down, so their order is FRAME's.
    const half = FixedU128.fromRatio(1n, 2n);
    const linear = this.variability.saturatingMul(distance);
    const halfSquared = this.variability.saturatingMul(this.variability).saturatingMul(half);
    const quadratic = halfSquared.saturatingMul(distance.saturatingMul(distance));
    const next =
      used >= wanted
        ? start.saturatingAdd(linear.saturatingAdd(quadratic).saturatingMul(start))
        : start.saturatingSub(linear.saturatingSub(quadratic).saturatingMul(start));
    return new FixedU128(next.inner.max(this.minimum.inner).min(this.maximum.inner));
  }
}
