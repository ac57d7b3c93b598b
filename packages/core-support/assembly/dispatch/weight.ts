import { Compact } from "@subsembly/core-codec";
import { saturatingAdd, saturatingMul, saturatingSub } from "../arithmetic/saturating";

/**
 * What work costs: picoseconds on reference hardware, and bytes of storage proof.
 * Arithmetic saturates, and treats the two parts separately.
 * @path sp_weights::weight_v2::Weight
 */
export class Weight {
  constructor(
    readonly refTime: Compact<u64>,
    readonly proofSize: Compact<u64> = 0,
  ) {}

  static zero(): Weight {
    return new Weight(0, 0);
  }

  get isZero(): bool {
    return (this.refTime | this.proofSize) == 0;
  }

  plus(other: Weight): Weight {
    return new Weight(
      saturatingAdd<u64>(this.refTime, other.refTime),
      saturatingAdd<u64>(this.proofSize, other.proofSize),
    );
  }

  minus(other: Weight): Weight {
    return new Weight(
      saturatingSub<u64>(this.refTime, other.refTime),
      saturatingSub<u64>(this.proofSize, other.proofSize),
    );
  }

  times(count: u64): Weight {
    return new Weight(
      saturatingMul<u64>(this.refTime, count),
      saturatingMul<u64>(this.proofSize, count),
    );
  }

  min(other: Weight): Weight {
    return new Weight(min(this.refTime, other.refTime), min(this.proofSize, other.proofSize));
  }

  max(other: Weight): Weight {
    return new Weight(max(this.refTime, other.refTime), max(this.proofSize, other.proofSize));
  }

  /** Whether either part is above that of `limit`. */
  exceeds(limit: Weight): bool {
    return this.refTime > limit.refTime || this.proofSize > limit.proofSize;
  }
}

/**
 * The time that one database read and one write take.
 * @path sp_weights::RuntimeDbWeight
 */
export class RuntimeDbWeight {
  constructor(
    readonly read: u64,
    readonly write: u64,
  ) {}

  readsAndWrites(reads: u64, writes: u64): Weight {
    return new Weight(
      saturatingAdd<u64>(
        saturatingMul<u64>(this.read, reads),
        saturatingMul<u64>(this.write, writes),
      ),
    );
  }
}
