/** Why a pallet refuses its genesis config. */
export class GenesisError {
  constructor(
    /** The path of the value at fault, from the pallet's config down: `balances[2][1]`. */
    readonly field: string,
    readonly cause: string,
  ) {}
}
