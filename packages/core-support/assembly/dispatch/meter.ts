import { Weight } from "./weight";

/** A budget of weight, for work that must stop before it has used too much. */
export class WeightMeter {
  private used: Weight = Weight.zero();

  constructor(private readonly limit: Weight) {}

  get consumed(): Weight {
    return this.used;
  }

  get remaining(): Weight {
    return this.limit.minus(this.used);
  }

  /** Takes `weight` from the budget if both of its parts fit. Otherwise takes nothing. */
  tryConsume(weight: Weight): bool {
    if (weight.exceeds(this.remaining)) return false;
    this.used = this.used.plus(weight);
    return true;
  }
}
