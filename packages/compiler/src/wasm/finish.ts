// From the module that asc has made to the Wasm that a node runs. All that decides a result comes
// before the optimiser, so a build behaves the same with it and without.
import { decode, encode } from "@jridgewell/sourcemap-codec";
import binaryen from "assemblyscript/binaryen";
import type { Session } from "../session.js";
import type { as } from "../syntax.js";
import { nested, WasmFile, type Rewritten } from "./binary.js";
import { CallFacts, CallGraph } from "./calls.js";
import { countDepth } from "./depth.js";
import { optimize } from "./optimize.js";
import { countSteps } from "./steps.js";
import { findUncounted, noteUncounted } from "./uncounted.js";
import { addUnwinding, defineImports } from "./unwind.js";

export interface Finished {
  readonly wasm: Uint8Array;
  /** Whether it has code that runs as it is loaded, which nodes refuse. */
  readonly hasStart: boolean;
  /** Empty unless it was asked for. */
  readonly sourceMap: string;
}

/** While this is exported, the optimiser keeps every function that an attempt may call. */
const ENTER = "__enter";
const COUNTERS = [
  "__descend",
  "__ascend",
  "__spendSteps",
  "__spendOwnSteps",
  "__spendStepsLate",
  "__spendBytes",
] as const;

export class Finisher {
  private readonly facts: CallFacts;
  private readonly uncounted: ReadonlySet<string>;

  constructor(private readonly session: Session) {
    this.facts = new CallFacts(session);
    this.uncounted = noteUncounted(session);
    session.wrap("compileModuleExports", (inner, file) => {
      inner(file);
      [...COUNTERS, ENTER].forEach((name) => session.kernel(name));
    });
  }

  optimized(module: binaryen.Module): Finished {
    module.addFunctionExport(this.session.kernel(ENTER).internalName, ENTER);
    const counted = this.counted(this.emit(true).output, module);
    const optimized = optimize(counted.wasm, this.session.directTargets, (result) => {
      result.removeExport(ENTER);
      defineImports(result);
      return result.emitBinary();
    });
    const { wasm, hasStart } = addUnwinding(optimized);
    return { wasm, hasStart, sourceMap: "" };
  }

  /** With `isTraceable`, it has its functions' names and a source map. */
  plain(module: binaryen.Module, isTraceable: boolean): Finished {
    defineImports(module);
    const { output, sourceMap } = this.emit(isTraceable, isTraceable ? "runtime.wasm.map" : null);
    const counted = this.counted(output, module);
    const { wasm, hasStart, moved } = addUnwinding(counted.wasm);
    if (!sourceMap) return { wasm, hasStart, sourceMap: "" };
    const map = JSON.parse(sourceMap) as { mappings: string };
    const lines = decode(map.mappings);
    for (const segment of lines[0] ?? []) segment[0] = moved(counted.moved(segment[0]));
    return { wasm, hasStart, sourceMap: JSON.stringify({ ...map, mappings: encode(lines) }) };
  }

  /** With the counts of its stack and its steps. */
  private counted(wasm: Uint8Array, module: binaryen.Module): Rewritten {
    const graph = new CallGraph(new WasmFile(wasm), namesOf(module));
    const [descend, ascend, steps, ownSteps, lateSteps, bytes] = COUNTERS.map((name) =>
      graph.indices.get(this.session.kernel(name).internalName),
    ) as [number, number, number, number, number, number];
    const depthOf = countDepth(graph, this.facts, { descend, ascend });
    const uncounted = findUncounted(graph, this.uncounted);
    const stepsOf = countSteps(graph, this.facts, uncounted, { steps, ownSteps, lateSteps, bytes });
    return graph.file.rewrite((body) => nested(depthOf(body), stepsOf(body)));
  }

  /** Binaryen's settings are the process's, so an earlier build may have changed them. */
  private emit(hasNames: boolean, mapName: string | null = null): as.BinaryModule {
    const { module } = this.session.compiler;
    module.setDebugInfo(hasNames);
    module.setGenerateStackIR(false);
    module.setOptimizeStackIR(false);
    return module.toBinary(mapName);
  }
}

/** By their index in the Wasm, where the imports come first. */
function namesOf(module: binaryen.Module): string[] {
  const all = Array.from({ length: module.getNumFunctions() }, (_, index) =>
    binaryen.getFunctionInfo(module.getFunctionByIndex(index)),
  );
  return [...all.filter((it) => it.module), ...all.filter((it) => !it.module)].map(
    ({ name }) => name,
  );
}
