import { InvalidRuntimeError, messageOf } from "../errors.js";
import type { Layout } from "./layout.js";
import { PAGE_SIZE } from "./memory.js";

/** Heap pages that an imported memory starts with. Most calls need no more. */
const STARTING_HEAP_PAGES = 16;

export interface Instance {
  readonly exports: WebAssembly.Exports;
  readonly memory: WebAssembly.Memory;
  readonly heapBase: number;
}

/** Compiles a module once, and makes fresh instances of it. */
export class Instantiator {
  private readonly module: WebAssembly.Module;
  private readonly env: WebAssembly.ModuleImports;
  private lastMemory: WebAssembly.Memory | undefined;

  constructor(
    private readonly layout: Layout,
    functions: WebAssembly.ModuleImports,
  ) {
    this.env = { ...functions };
    try {
      this.module = new WebAssembly.Module(layout.unbounded);
      for (const [name, value] of Object.entries(this.instantiate(layout.initialPages).exports)) {
        if (isMutableGlobal(value))
          throw new Error(`it exports the mutable global ${name}, which is not valid Wasm 1.0`);
      }
    } catch (cause) {
      throw new InvalidRuntimeError(`The runtime cannot be loaded: ${messageOf(cause)}.`, {
        cause,
      });
    }
  }

  /** The previous instance must not be used again. */
  instantiate(maxPages: number): Instance {
    const { importsMemory, initialPages } = this.layout;
    if (importsMemory) {
      this.env.memory = this.blankMemory(Math.min(initialPages + STARTING_HEAP_PAGES, maxPages));
    }
    const { exports } = new WebAssembly.Instance(this.module, { env: this.env });
    const global = exports.__heap_base;
    const heapBase: unknown = global instanceof WebAssembly.Global ? global.value : undefined;
    if (typeof heapBase !== "number") throw new Error("it exports no i32 global named __heap_base");
    const memory = (importsMemory ? this.env.memory : exports.memory) as WebAssembly.Memory;
    return { exports, memory, heapBase: heapBase >>> 0 };
  }

  /** Wiping the last memory, if it has not grown, takes a third of the time of mapping a new one. */
  private blankMemory(pages: number): WebAssembly.Memory {
    if (this.lastMemory?.buffer.byteLength === pages * PAGE_SIZE) {
      new Uint8Array(this.lastMemory.buffer).fill(0);
    } else {
      this.lastMemory = new WebAssembly.Memory({ initial: pages });
    }
    return this.lastMemory;
  }
}

/** smoldot refuses these. The only way to tell one through the WebAssembly API is to write to it. */
function isMutableGlobal(exported: WebAssembly.ExportValue): boolean {
  if (!(exported instanceof WebAssembly.Global)) return false;
  try {
    return Reflect.set(exported, "value", exported.value);
  } catch {
    return false;
  }
}
