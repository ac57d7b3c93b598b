// Runs the finished module once, to work out its constants. What that allocates is added to the static
// memory, so a constant costs nothing on a chain, is the same object each time, and has no start code.
import { runInNewContext } from "node:vm";
import { codeOf } from "../../language/integers.js";
import { as } from "../../syntax.js";
import type { Lowering } from "../context.js";

const PAGE = 65_536;
/** Of all that working out the constants allocates, whether or not they keep it. */
const MAX_BYTES = 1024 * 1024;
const MAX_SECONDS = 10;
const HEAP_BASE = "~lib/memory/__heap_base";

class Unusable extends Error {}

/** Must be called before asc has finished the module. */
export function prepareEvaluation(cx: Lowering): void {
  if (cx.constants.computed.size === 0) return;
  cx.session.kernel("__topOfMemory");
  ["__constantsStart", "__constantsSize"].forEach((name) => cx.session.global(name));
}

/** Reports each constant that has no value at build time. */
export function evaluateConstants(cx: Lowering): void {
  const { module, session } = cx;
  const all = [...cx.constants.computed];
  if (all.length === 0) return;
  const top = session.kernel("__topOfMemory").internalName;
  const names = [top, ...all.map(([, getter]) => getter.internalName)];
  names.forEach((name) => module.addFunctionExport(name, name));
  const binary = module.toBinary().output;
  names.forEach((name) => module.removeExport(name));

  const start = aligned(as.getConstValueI32(as.getGlobalInit(module.getGlobal(HEAP_BASE))));
  const { memory, call } = instantiate(binary, start);
  const values = all.map(([global, getter]) => {
    try {
      return BigInt(
        runInNewContext(
          "run()",
          { run: () => call(getter.internalName) },
          { timeout: MAX_SECONDS * 1000 },
        ) as number,
      );
    } catch (error) {
      session.refuse(global.declaration.name, {
        code: "module-state",
        cause: `${global.name} is worked out once, at build time, and that fails. ${reasonOf(error)}`,
        fix: "Correct it, or write a function that returns it.",
      });
      return 0n;
    }
  });
  if (session.errors.size > 0) return;

  const end = aligned(Number(call(top)));
  const fix = (name: string, type: as.Type, value: bigint): void => {
    module.removeGlobal(name);
    module.addGlobal(name, type.toRef(), false, codeOf(cx.compiler, value, type));
  };
  all.forEach(([{ type, internalName: name }, { internalName }], at) => {
    fix(name, type, values[at] ?? 0n);
    module.removeFunction(internalName);
    module.addFunction(
      internalName,
      as.Type.void.toRef(),
      type.toRef(),
      null,
      module.global_get(name, type.toRef()),
    );
  });
  fix(session.global("__constantsStart"), as.Type.u32, BigInt(start));
  fix(session.global("__constantsSize"), as.Type.u32, BigInt(end - start));
  fix(HEAP_BASE, as.Type.u32, BigInt(end));
  const data = new Uint8Array(memory.buffer.slice(start, end));
  const segments = [...cx.compiler.memorySegments, new as.MemorySegment(data, i64_new(start))];
  module.setMemory(
    Math.ceil(end / PAGE),
    as.Module.UNLIMITED_MEMORY,
    segments,
    cx.program.options.target,
  );
  module.addMemoryImport("0", "env", "memory");
}

function aligned(address: number): number {
  return (address + 15) & ~15;
}

function reasonOf(error: unknown): string {
  if (error instanceof Unusable) return error.message;
  return error instanceof RangeError
    ? "It leads back to itself."
    : `It traps, or takes more than ${MAX_SECONDS} seconds.`;
}

/** A host that gives memory and nothing else. */
function instantiate(
  binary: Uint8Array,
  heapBase: number,
): { memory: WebAssembly.Memory; call: (name: string) => number | bigint } {
  const compiled = new WebAssembly.Module(new Uint8Array(binary));
  const memory = new WebAssembly.Memory({ initial: Math.ceil((heapBase + MAX_BYTES) / PAGE) });
  let next = heapBase;
  const own: Record<string, (argument: never) => unknown> = {
    ext_allocator_malloc_version_1: (size: number): number => {
      if ((next += size) > heapBase + MAX_BYTES)
        throw new Unusable("The constants take more than 1 MiB of memory.");
      return next - size;
    },
    ext_panic_handler_abort_on_panic_version_1: (span: bigint): never => {
      const text = new Uint8Array(
        memory.buffer,
        Number(BigInt.asUintN(32, span)),
        Number(span >> 32n),
      );
      throw new Unusable(new TextDecoder().decode(text));
    },
  };
  const refuse = (): never => {
    throw new Unusable("It needs a node: it reads storage, hashes, logs or the like.");
  };
  const imports: Record<string, Record<string, WebAssembly.ImportValue>> = {};
  for (const { module, name, kind } of WebAssembly.Module.imports(compiled))
    (imports[module] ??= {})[name] = kind === "memory" ? memory : (own[name] ?? refuse);
  const { exports } = new WebAssembly.Instance(compiled, imports);
  return { memory, call: (name) => (exports[name] as () => number)() };
}
