// Gives a module that as-pect instantiates the host's own functions, over storage that can be rewound.
import { Overlay, readRuntimeVersion, type State } from "@subsembly/host";
import { CallContext, hostFunctions, Memory } from "@subsembly/host/internal";

const MAX_PAGES = 65_536;

export interface SpecExports {
  readonly memory: WebAssembly.Memory;
  __new(size: number, id: number): number;
}

export class SpecHost {
  private overlay: Overlay;

  constructor(state: State) {
    this.overlay = new Overlay(state);
  }

  /** Returns a function that brings storage back to what it is now. */
  mark(): () => void {
    const state = this.overlay.toState();
    return () => void (this.overlay = new Overlay(state));
  }

  /** `onPanic` hears why the kernel traps, as for an overflow. as-pect sees only the trap. */
  imports(
    exports: () => SpecExports,
    onPanic: (message: string) => void,
  ): WebAssembly.ModuleImports {
    // The spec's own allocator owns its memory, and may grow it at any time.
    const current = (): Memory => new Memory(exports().memory, MAX_PAGES);
    const memory = new Proxy({} as Memory, {
      get: (_, method: keyof Memory) => current()[method].bind(current()),
    });
    const allocator = { allocate: (size: number) => exports().__new(size, 0), free() {} };
    let context: CallContext | undefined;
    const contextNow = (): CallContext => {
      if (context?.overlay === this.overlay) return context;
      context = new CallContext(memory, allocator as never, this.overlay, {}, readRuntimeVersion);
      return context;
    };
    const functions = Object.fromEntries(
      Array.from(hostFunctions, ([name, { run }]) => [
        name,
        (...values: never[]) => run(contextNow(), ...values),
      ]),
    );
    const panic = (span: bigint): never => {
      const bytes = new Uint8Array(
        exports().memory.buffer,
        Number(span & 0xffff_ffffn),
        Number(span >> 32n),
      );
      const message = new TextDecoder().decode(bytes);
      onPanic(message);
      throw new Error(message);
    };
    return { ...functions, ext_panic_handler_abort_on_panic_version_1: panic };
  }
}
