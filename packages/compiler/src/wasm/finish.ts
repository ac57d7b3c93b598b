// From the module that asc has made to the Wasm that a node runs. All that decides a result comes
// before the optimiser, so a build behaves the same with it and without.
import { decode, encode } from "@jridgewell/sourcemap-codec";
import binaryen from "assemblyscript/binaryen";
import type { Session } from "../session.js";
import type { as } from "../syntax.js";
import { CallFacts, countDepth } from "./depth.js";
import { optimize } from "./optimize.js";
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

export class Finisher {
  private readonly facts: CallFacts;
  private counters: string[] = [];

  constructor(private readonly session: Session) {
    this.facts = new CallFacts(session);
    session.wrap("compileModuleExports", (inner, file) => {
      inner(file);
      this.counters = ["__descend", "__ascend"].map((name) => session.kernel(name).internalName);
      session.kernel(ENTER);
    });
  }

  optimized(module: binaryen.Module): Finished {
    module.addFunctionExport(this.session.kernel(ENTER).internalName, ENTER);
    const counted = countDepth(this.emit(true).output, namesOf(module), this.facts, this.counters);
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
    const counted = countDepth(output, namesOf(module), this.facts, this.counters);
    const { wasm, hasStart, moved } = addUnwinding(counted.wasm);
    if (!sourceMap) return { wasm, hasStart, sourceMap: "" };
    const map = JSON.parse(sourceMap) as { mappings: string };
    const lines = decode(map.mappings);
    for (const segment of lines[0] ?? []) segment[0] = moved(counted.moved(segment[0]));
    return { wasm, hasStart, sourceMap: JSON.stringify({ ...map, mappings: encode(lines) }) };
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
