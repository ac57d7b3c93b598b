/** The code is not a runtime that a node would load. */
export class InvalidRuntimeError extends Error {
  override readonly name = "InvalidRuntimeError";
}

/** A call into the runtime failed. Its writes to storage have been undone. */
export class RuntimeTrapError extends Error {
  override readonly name = "RuntimeTrapError";

  constructor(
    /** The export that was called. */
    readonly method: string,
    /** The runtime's panic message if it gave one, or else the rule that it broke. */
    readonly reason: string,
    /** The 64 KiB pages that the call had reached when it trapped. */
    readonly peakPages: number,
    options?: ErrorOptions,
  ) {
    super(`${method} trapped: ${reason}`, options);
  }
}

/** A chain spec cannot be read, or its genesis cannot be built. The message names the place. */
export class ChainSpecError extends Error {
  override readonly name = "ChainSpecError";
}

/** A part of a state is on another node, and cannot be had now. It is no fault of the runtime. */
export class StateUnavailableError extends Error {
  override readonly name = "StateUnavailableError";
}

/** A state's list of unfinished migrations is damaged, or of a later format. */
export class UnreadableMigrationsError extends Error {
  override readonly name = "UnreadableMigrationsError";
}

/** @internal */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
