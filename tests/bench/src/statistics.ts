/** The value below which `share` of the samples lie, interpolated between neighbours. */
function quantile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  if (below === undefined || above === undefined) throw new Error("There are no samples.");
  return below + (above - below) * (position % 1);
}

export function median(samples: readonly number[]): number {
  return quantile(samples, 0.5);
}

/** Three significant digits, and every digit of a whole part. */
export function figure(value: number): string {
  const digits = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en-US", digits);
}

/** The median, and half the interquartile range as a share of it: `12.3 ms ±4%`. */
export function summary(samples: readonly number[], unit: string): string {
  const middle = median(samples);
  const spread = (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / middle;
  return `${figure(middle)} ${unit} ±${Math.round(100 * spread)}%`;
}

/** The median of each round's ratio. A round's samples are neighbours in time, so a slow spell cancels out. */
export function pairedRatio(samples: readonly number[], others: readonly number[]): number {
  return median(samples.map((sample, round) => sample / (others[round] ?? NaN)));
}
