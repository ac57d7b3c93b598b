// The optimiser: asc's own pipeline, then two rounds of inlining that asc has no flags for. A
// transfer makes hundreds of small objects, and without these most of its time goes to calls.
import binaryen from "assemblyscript/binaryen";
import { CORE_SUPPORT } from "../source/packages.js";
import type { as } from "../source/syntax.js";

const OPTIMIZE_LEVEL = 3;
const SHRINK_LEVEL = 1;
const ALLOCATOR = new RegExp(`^~lib/${CORE_SUPPORT}/assembly/memory/runtime/__(new|alloc)$`);
/** Sizes are in Binaryen's expressions. At 45 the Wasm is a fifth larger, and no faster. */
const SMALL_FUNCTION = 30;
const ALLOCATOR_SIZE = 100;
const ONE_CALLER_SIZE = 400;

/** A transform for asc, which must itself be told neither to optimise nor to emit. */
export function optimizer(onDone: (wasm: Uint8Array) => void): unknown {
  return class {
    declare readonly program: as.Program;

    afterParse(): void {
      // The standard library chooses between its fast and its small routines by these.
      const hints = { optimizeLevelHint: OPTIMIZE_LEVEL, shrinkLevelHint: SHRINK_LEVEL };
      Object.assign(this.program.options, hints);
    }

    afterCompile(module: binaryen.Module): void {
      this.program.module.optimize(OPTIMIZE_LEVEL, SHRINK_LEVEL);
      // Constructors become too large to be inlined in turn, which keeps the Wasm small.
      forbidInlining(module, (name) => !ALLOCATOR.test(name));
      inline(module, ALLOCATOR_SIZE);
      // Reading the module anew is the only way to lift the ban.
      const copy = binaryen.readBinary(module.emitBinary());
      try {
        copy.setFeatures(module.getFeatures());
        inline(copy, SMALL_FUNCTION);
        onDone(copy.emitBinary());
      } finally {
        copy.dispose();
      }
    }
  };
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
