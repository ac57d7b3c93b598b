// The ends of the meter's clock.

/** A deadline from here on is none. */
@inline
export const NO_DEADLINE: i64 = 1 << 60;
/** No charge counts as more, which keeps the clock from wrapping. It is over 18 minutes. */
@inline
export const LONGEST: u64 = 1 << 50;

/** Under the cap on one charge, so that no charge is made to fit by it. */
export const LONGEST_BUDGET: u64 = LONGEST / 2;

@inline
export const NO_PROOF_LIMIT: u64 = 0xffffffffffffffff;
