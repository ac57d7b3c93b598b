/** A benchmark cannot go on, for a reason that its author can mend. */
export class BenchmarkError extends Error {
  override readonly name = "BenchmarkError";
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
