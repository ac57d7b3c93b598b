/** What a call can fail with: a failed `DispatchResult`, or a `DispatchError`. */
export interface Raisable {
  /** @internal */
  raise(): void;
}
