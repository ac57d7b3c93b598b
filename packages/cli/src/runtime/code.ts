import { apiVersionIn, readMetadata, type Caller, type Metadata } from "@subsembly/chain/internal";
import { Runtime, State, withTimeLimit, type RuntimeVersion } from "@subsembly/host";
import { blaming } from "../errors.js";

/** For one step, such as building genesis or running the migrations. */
export const TIME_LIMIT_MS = 60_000;

/** A loaded runtime, whose faults are told with the name of its file. */
export class Code {
  readonly runtime: Runtime;
  readonly version: RuntimeVersion;
  private knownMetadata: Metadata | undefined;

  constructor(
    readonly bytes: Uint8Array,
    readonly source: string,
  ) {
    this.runtime = blaming(source, () => new Runtime(bytes, { stubUnknownImports: true }));
    this.version = this.run(() => this.runtime.version);
  }

  get metadata(): Metadata {
    return (this.knownMetadata ??= this.readMetadata());
  }

  /** The newest metadata among `versions` that the runtime gives, or else version 14. */
  readMetadata(versions?: readonly number[]): Metadata {
    const call: Caller = (method, input) => this.runtime.call(method, input, State.empty).output;
    return this.run(() => readMetadata(call, this.version, versions));
  }

  has(api: string): boolean {
    return apiVersionIn(this.version, api) !== undefined;
  }

  /** Calls a method that takes no arguments. */
  ask(method: string, state = State.empty): Uint8Array {
    return this.run(() => this.runtime.call(method, new Uint8Array(), state).output);
  }

  private run<T>(step: () => T): T {
    return blaming(this.source, () => withTimeLimit(TIME_LIMIT_MS, step));
  }
}
