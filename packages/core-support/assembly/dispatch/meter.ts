import { Weight } from "./weight";

/** A budget of weight, for work that must stop before it has used too much. */
export class WeightMeter {
  // Numbers, since a new Weight for each entry would keep a migration's loop from freeing memory.
  private refTime: u64 = 0;
  private proofSize: u64 = 0;

  constructor(private readonly limit: Weight) {}

  get consumed(): Weight {
    return new Weight(this.refTime, this.proofSize);
  }

  get remaining(): Weight {
    return this.limit.minus(this.consumed);
  }

  /** Takes `weight` from the budget if both of its parts fit. Otherwise takes nothing. */
  tryConsume(weight: Weight): bool {
    if (weight.exceeds(this.remaining)) return false;
    this.refTime += weight.refTime;
    this.proofSize += weight.proofSize;
    return true;
  }
}
