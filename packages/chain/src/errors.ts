import { InvalidRuntimeError, RuntimeTrapError } from "@subsembly/host";

/** A name or a value does not fit the runtime. The message names the place. */
export class ValueError extends TypeError {}

/** Some bytes are not one value of their type. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";

  constructor(
    subject: string,
    /** Such as "2 is not a bool". */
    readonly fault: string,
  ) {
    super(`${subject} does not decode: ${fault}.`);
  }
}

/** The runtime answers in a way that no block can be made of. */
export class BlockError extends Error {
  override readonly name = "BlockError";
}

/** An importer refuses a block that its author built. */
export class ForkError extends BlockError {}

export type RuntimeFault = RuntimeTrapError | InvalidRuntimeError | BlockError | DecodeError;

/** Whether the runtime is to blame, and not its caller or the machine. */
export function isRuntimeFault(error: unknown): error is RuntimeFault {
  return [RuntimeTrapError, InvalidRuntimeError, BlockError, DecodeError].some(
    (kind) => error instanceof kind,
  );
}
