// Gives each call an instance that is as new. All that a Wasm 1.0 instance can change is its memory
// and its globals, so putting those back does as well as a new one, at a tenth of the cost.
import { InvalidRuntimeError, messageOf } from "../errors.js";
import { withGlobalsReset } from "./globals-reset.js";
import type { Layout } from "./layout.js";
import { PAGE_SIZE } from "./memory.js";

/** Heap pages that an imported memory starts with. Most calls need no more. */
const STARTING_HEAP_PAGES = 4;
/** A module with more pages of its own is made anew for each call, so that none is wiped unused. */
const MOST_PAGES_RESTORED = 256;

export interface Instance {
  readonly exports: WebAssembly.Exports;
  readonly memory: WebAssembly.Memory;
  readonly heapBase: number;
}

/** Compiles a module once, and lends instances of it in their first state. */
export class Instantiator {
  private readonly module: WebAssembly.Module;
  private readonly resetExport: string;
  /** The module's own pages, before any call. */
  private readonly image: Uint8Array | undefined;
  private last: Instance;

  constructor(
    private readonly layout: Layout,
    private readonly functions: WebAssembly.ModuleImports,
  ) {
    try {
      const { wasm, name } = withGlobalsReset(layout);
      this.module = new WebAssembly.Module(wasm);
      this.resetExport = name;
      this.last = this.create(layout.initialPages);
      for (const [name, value] of Object.entries(this.last.exports)) {
        if (isMutableGlobal(value))
          throw new Error(`it exports the mutable global ${name}, which is not valid Wasm 1.0`);
      }
    } catch (cause) {
      throw new InvalidRuntimeError(`The runtime cannot be loaded: ${messageOf(cause)}.`, {
        cause,
      });
    }
    if (layout.initialPages <= MOST_PAGES_RESTORED) {
      this.image = new Uint8Array(this.last.memory.buffer).slice();
    }
  }

  /** The previous instance must not be used again. */
  instantiate(maxPages: number): Instance {
    const { image, last } = this;
    const { importsMemory, initialPages } = this.layout;
    const pages = Math.min(initialPages + (importsMemory ? STARTING_HEAP_PAGES : 0), maxPages);
    // A memory that has grown cannot shrink.
    if (!image || last.memory.buffer.byteLength !== pages * PAGE_SIZE) {
      return (this.last = this.create(pages));
    }
    new Uint8Array(last.memory.buffer).fill(0, image.length).set(image);
    (last.exports[this.resetExport] as (() => void) | undefined)?.();
    return last;
  }

  private create(pages: number): Instance {
    const imported = this.layout.importsMemory && new WebAssembly.Memory({ initial: pages });
    const env = imported ? { ...this.functions, memory: imported } : this.functions;
    const { exports } = new WebAssembly.Instance(this.module, { env });
    const global = exports.__heap_base;
    const heapBase: unknown = global instanceof WebAssembly.Global ? global.value : undefined;
    if (typeof heapBase !== "number") throw new Error("it exports no i32 global named __heap_base");
    const memory = imported || (exports.memory as WebAssembly.Memory);
    return { exports, memory, heapBase: heapBase >>> 0 };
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
