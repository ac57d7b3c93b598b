/** The folders of `packages/`, lowest layer first. A package may import from earlier rows only. */
const LAYERS = [
  /^core-codec$/,
  /^core-kernel$/,
  /^core-support$/,
  /^core-(log|crypto)$/,
  /^core-system$/,
  /^core-executive$/,
  /^pallet-/,
  /^core-compat$/,
  /^compiler$/,
  /^host$/,
  /^chain$/,
  /^runtime-builder$/,
  /^transaction-pool$/,
  /^dev-node$/,
  /^testing$/,
  /^cli$/,
];

/** The row of a package in the table, or -1 if it has none. */
export function layerOf(folder) {
  return LAYERS.findIndex((pattern) => pattern.test(folder));
}
