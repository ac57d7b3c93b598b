/** A command cannot do what was asked, for a reason that its user can mend. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

const INPUT_FAULTS = [
  "ChainSpecError",
  "InvalidRuntimeError",
  "RuntimeTrapError",
  "BlockError",
  "DecodeError",
  "DevNodeError",
  "UnreadableMigrationsError",
];

/** Whether a spec, a runtime or a database is to blame. By name, so that nothing has to be loaded. */
export function isInputFault(error: unknown): error is Error {
  return error instanceof Error && INPUT_FAULTS.includes(error.name);
}

/** The result, or the fault of the input that stopped it. Any other error is thrown on. */
export function attempt<T>(run: () => T): T | Error {
  try {
    return run();
  } catch (error) {
    if (isInputFault(error)) return error;
    throw error;
  }
}

/** Runs `run`, and says of any fault in its input that it is in `subject`. */
export function blaming<T>(subject: string, run: () => T): T {
  try {
    return run();
  } catch (cause) {
    if (!isInputFault(cause)) throw cause;
    throw new CommandError(`${subject}: ${cause.message}`, { cause });
  }
}

/** Throws if there is any fault, with a line for each. */
export function refuseAll(subject: string, faults: readonly string[]): void {
  if (faults.length === 0) return;
  throw new CommandError(faults.map((fault) => `${subject}: ${fault}`).join("\n"));
}
