import { InvalidRuntimeError } from "./errors.js";
import type { CallContext, HostFunction } from "./functions/call-context.js";
import { hostFunctions } from "./functions/index.js";
import { checkTimeLimit } from "./time-limit.js";
import type { Layout } from "./wasm/layout.js";

/** The function to link for an import, if there is one. */
export type Provider = (name: string, signature: string) => HostFunction | undefined;

/** A module's host functions, bound once and pointed at each call in turn. */
export class Linker {
  readonly functions: Record<string, (...values: never[]) => unknown> = {};
  private readonly names: string[];
  private context: CallContext | undefined;
  private counts: number[] = [];
  /** The position of the function that is running, which after a trap is the one that failed. */
  private running = -1;

  constructor(
    imports: Layout["imports"],
    stubUnknown: boolean,
    provide: Provider = (name) => hostFunctions.get(name),
  ) {
    this.names = [...new Set(imports.map(([name]) => name))];
    const unknown = imports.filter((entry) => !provide(...entry)).map(([name]) => name);
    if (unknown.length > 0 && !stubUnknown) {
      throw new InvalidRuntimeError(
        `The runtime imports unknown functions: ${unknown.join(", ")}.`,
      );
    }
    for (const [name, signature] of imports) {
      const { run, signature: expected } = provide(name, signature) ?? { signature, run: missing };
      if (signature !== expected) {
        throw new InvalidRuntimeError(
          `The runtime imports ${name} as ${signature}, not ${expected}.`,
        );
      }
      this.bind(name, run);
    }
  }

  /** Whether a call is in progress. */
  get busy(): boolean {
    return this.context !== undefined;
  }

  get failedFunction(): string | undefined {
    return this.names[this.running];
  }

  enter(context: CallContext): void {
    this.context = context;
    this.counts = this.names.map(() => 0);
    this.running = -1;
  }

  leave(): void {
    this.context = undefined;
  }

  hostCalls(): Map<string, number> {
    const counted = this.names.map((name, index) => [name, this.counts[index] ?? 0] as const);
    return new Map(counted.filter(([, count]) => count > 0));
  }

  private bind(name: string, run: HostFunction["run"]): void {
    const index = this.names.indexOf(name);
    this.functions[name] = (a, b, c, d, e): unknown => {
      if (!this.context) throw new Error("no call is in progress");
      checkTimeLimit();
      this.counts[index] = (this.counts[index] ?? 0) + 1;
      this.running = index;
      const result = run(this.context, a, b, c, d, e);
      this.running = -1;
      return result;
    };
  }
}

function missing(): never {
  throw new Error("this host does not have that function");
}
