// The optimiser: asc's own pipeline, then two rounds of inlining that asc has no flags for. A
// transfer makes hundreds of small objects, and without these most of its time goes to calls.
import binaryen from "assemblyscript/binaryen";
import { as } from "../syntax.js";

export const OPTIMIZE_LEVEL = 3;
export const SHRINK_LEVEL = 1;
const ALLOCATOR = /^~lib\/@subsembly\/core-kernel\/assembly\/memory\/runtime\/__(new|alloc)$/;
const KERNEL = "~lib/@subsembly/core-kernel/assembly/";
const NEVER_INLINED = new Set(
  [
    // The template has hundreds of charges that can fail, and each would take 14 bytes more in place.
    ["meter/steps/__spendSteps", "meter/steps/__spendBytes"],
    // These seldom run, and would make the short functions around them save many registers.
    ["meter/budgets/runOutOfTime", "meter/warm/slotFor", "cache/table/grow"],
    ["cache/table/findOrMake", "cache/aside/bringBack", "cache/cache/fetch"],
  ].flatMap((names) => names.map((name) => KERNEL + name)),
);
/** Sizes are in Binaryen's expressions. Each step up costs the template some 5 KB. */
const SMALL_FUNCTION = 28;
const ALLOCATOR_SIZE = 100;
const ONE_CALLER_SIZE = 400;

/**
 * `wasm` must have its functions' names. `closures` are inlined as the allocator is, since Binaryen
 * never takes a function in the table to have one caller. `finish` emits the optimised module.
 */
export function optimize<T>(
  wasm: Uint8Array,
  closures: ReadonlySet<string>,
  finish: (module: binaryen.Module) => T,
): T {
  const first = withModule(wasm, (module) => {
    forbidInlining(module, (name) => NEVER_INLINED.has(name));
    const { ptr } = module as unknown as { ptr: number };
    new as.Module(ptr, false, as.Type.u32.toRef()).optimize(OPTIMIZE_LEVEL, SHRINK_LEVEL);
    // Constructors become too large to be inlined in turn, which keeps the Wasm small.
    forbidInlining(module, (name) => !ALLOCATOR.test(name) && !closures.has(name));
    inline(module, ALLOCATOR_SIZE);
    binaryen.setDebugInfo(true);
    return module.emitBinary();
  });
  // Reading the module anew is the only way to lift the ban.
  return withModule(first, (module) => {
    binaryen.setDebugInfo(false);
    forbidInlining(module, (name) => NEVER_INLINED.has(name));
    inline(module, SMALL_FUNCTION);
    // Inlining leaves many branches that end alike, and locals that only pass a value on.
    module.runPasses(["code-folding", "merge-blocks", "remove-unused-brs", "vacuum"]);
    binaryen.setGenerateStackIR(true);
    binaryen.setOptimizeStackIR(true);
    // An instance's memory starts as zeros, so the file need not hold the kernel's empty buffers.
    binaryen.setZeroFilledMemory(true);
    module.runPasses(["memory-packing", "duplicate-function-elimination", "reorder-functions"]);
    return finish(module);
  });
}

function withModule<T>(wasm: Uint8Array, action: (module: binaryen.Module) => T): T {
  const module = binaryen.readBinary(wasm);
  try {
    module.setFeatures(binaryen.Features.MVP);
    return action(module);
  } finally {
    module.dispose();
  }
}

function forbidInlining(module: binaryen.Module, isForbidden: (name: string) => boolean): void {
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const { name } = binaryen.getFunctionInfo(module.getFunctionByIndex(index));
    if (!isForbidden(name)) continue;
    binaryen.setPassArgument("no-inline", name);
    module.runPasses(["no-inline"]);
  }
}

function inline(module: binaryen.Module, maxSize: number): void {
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(maxSize);
  binaryen.setFlexibleInlineMaxSize(0);
  binaryen.setOneCallerInlineMaxSize(ONE_CALLER_SIZE);
  module.runPasses(["inlining-optimizing"]);
}
