// The executor of a node, which has more say in what runs and what is logged than a state has.
import { Executor, NUMBER } from "@subsembly/chain/internal";
import { InvalidRuntimeError, type CallOptions, type Runtime, type State } from "@subsembly/host";

export type Logging = Pick<CallOptions, "onLog" | "logLevel">;

/** Runs in place of stored code with the same `specVersion`, on this block's state and later ones. */
export interface Substitute {
  readonly from: number;
  readonly runtime: Runtime;
}

export class NodeExecutor extends Executor {
  /** In rising order. */
  substitutes: readonly Substitute[] = [];

  setLogging({ onLog, logLevel }: Logging): void {
    this.options = { ...this.options, onLog, logLevel };
  }

  silently<T>(run: () => T): T {
    const { options } = this;
    this.setLogging({});
    try {
      return run();
    } finally {
      this.options = options;
    }
  }

  substituteAt(state: State): Substitute | undefined {
    if (this.substitutes.length === 0) return undefined;
    const number = (state.get(NUMBER) ?? new Uint8Array()).reduceRight(
      (sum, byte) => sum * 256 + byte,
      0,
    );
    const specVersion = this.storedVersion(state);
    return this.substitutes.findLast(
      ({ from, runtime }) => from <= number && runtime.version.specVersion === specVersion,
    );
  }

  protected override runtimeOf(state: State): Runtime {
    return this.substituteAt(state)?.runtime ?? super.runtimeOf(state);
  }

  private storedVersion(state: State): number | undefined {
    try {
      return super.runtimeOf(state).version.specVersion;
    } catch (error) {
      if (error instanceof InvalidRuntimeError) return undefined;
      throw error;
    }
  }
}
