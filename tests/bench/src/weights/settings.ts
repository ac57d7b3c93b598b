// What the environment may change about a run. The README describes each.

export interface Settings {
  /** The share of a block's weight that a workload fills. */
  readonly scale: number;
  /** How many accounts the state has, and as many entries of the large map. */
  readonly entries: number;
  /** How many blocks each workload gets. */
  readonly rounds: number;
  readonly only: RegExp;
  readonly nodeFlags: readonly string[];
}

export function readSettings(): Settings {
  return {
    scale: numberIn("WEIGHTS_SCALE", 0.1, 0.001, 1),
    entries: Math.round(numberIn("WEIGHTS_ENTRIES", 200_000, 1000, 5_000_000)),
    rounds: Math.round(numberIn("WEIGHTS_ROUNDS", 3, 1, 100)),
    only: new RegExp(process.env.WEIGHTS_ONLY ?? "", "i"),
    nodeFlags: process.env.WEIGHTS_NODE_FLAGS?.match(/\S+/g) ?? [],
  };
}

function numberIn(name: string, usual: number, least: number, most: number): number {
  const text = process.env[name];
  const value = text ? Number(text) : usual;
  if (value >= least && value <= most) return value;
  throw new Error(`${name} must be a number from ${least} to ${most}, and it is "${text}".`);
}
