import { InvalidRuntimeError, messageOf } from "../errors.js";
import type { Layout } from "./layout.js";

export interface Instance {
  readonly exports: WebAssembly.Exports;
  readonly memory: WebAssembly.Memory;
  readonly heapBase: number;
}

/** Compiles a module once, and makes fresh instances of it. */
export class Instantiator {
  private readonly module: WebAssembly.Module;
  private readonly env: WebAssembly.ModuleImports;

  constructor(
    private readonly layout: Layout,
    functions: WebAssembly.ModuleImports,
  ) {
    this.env = { ...functions };
    try {
      this.module = new WebAssembly.Module(layout.unbounded);
      this.instantiate();
    } catch (cause) {
      throw new InvalidRuntimeError(`The runtime cannot be loaded: ${messageOf(cause)}.`, {
        cause,
      });
    }
  }

  instantiate(): Instance {
    const { importsMemory, initialPages } = this.layout;
    if (importsMemory) this.env.memory = new WebAssembly.Memory({ initial: initialPages });
    const { exports } = new WebAssembly.Instance(this.module, { env: this.env });
    const global = exports.__heap_base;
    const heapBase: unknown = global instanceof WebAssembly.Global ? global.value : undefined;
    if (typeof heapBase !== "number") throw new Error("it exports no i32 global named __heap_base");
    const memory = (importsMemory ? this.env.memory : exports.memory) as WebAssembly.Memory;
    return { exports, memory, heapBase: heapBase >>> 0 };
  }
}
