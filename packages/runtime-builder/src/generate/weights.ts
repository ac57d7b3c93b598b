// Wires in the weights that the runtime has chosen, and tells the meter how to hold each call to its own.
import type { Call, CallWeight } from "../fragment/format.js";
import type { Instance } from "../model/instances.js";
import type { RuntimeModel } from "../model/runtime.js";
import { CORE_SYSTEM } from "../source/packages.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import type { Edits } from "./edits.js";

/** The values of core-support's `Enforcement`. */
const ENFORCEMENT = { exact: 0, lenient: 1, none: 2 } as const;

/** The method that weighs a call, of the pallet's two. */
export function chosenWeightOf(runtime: RuntimeModel, call: Call): CallWeight | undefined {
  return (runtime.usesFrameWeights ? call.frameWeight : undefined) ?? call.weight;
}

/** Makes each `_` method of the instance's `Weights` class give the weight that is in force. */
export function bindWeightParts({ runtime }: Context, edits: Edits, instance: Instance): void {
  const { source, declared } = instance;
  for (const { own, frame } of runtime.usesFrameWeights ? declared.frameParts : []) {
    const edited = edits.of(source.moduleOf(own.file));
    const args = own.params.map(({ name }) => name).join(", ");
    edited.replace(
      own.body.start,
      own.body.end,
      `{ return ${edited.imports.method(source, frame)}(${args}); }`,
    );
  }
}

export function generateWeightLinks({ runtime }: Context, file: CodeFile): void {
  const { isMeasuring } = runtime.types.resolver.sources;
  file.add(`export function usesFrameWeights(): bool { return ${runtime.usesFrameWeights}; }`);
  file.add(`export function isMeasuring(): bool { return ${isMeasuring}; }`);
  file.add(
    `export function enforcementOf(palletIndex: u8, callIndex: u8): i32 { ${enforcementTests(runtime)} }`,
  );

  // The file's own functions have these names, so the imports must take others.
  const [limits, warm] = ["limitsProofSize", "warmAccount"].map((name) => file.declare(name));
  file.add(
    `export function ${limits}(): bool { return ${file.internal("limitsProofSize", CORE_SYSTEM)}(); }`,
  );
  file.add(
    `export function ${warm}(who: ${file.support("AccountId")}): void { ${file.internal("warmAccount", CORE_SYSTEM)}(who); }`,
  );
}

/** The calls stand in the order of their two indices, and one comparison ends each run of a kind. */
function enforcementTests(runtime: RuntimeModel): string {
  const calls = runtime.byIndex
    .flatMap(({ index, fragment }) =>
      fragment.calls.map((call) => ({
        key: index * 256 + call.index,
        kind: enforcementOf(runtime, call),
      })),
    )
    .sort((left, right) => left.key - right.key);
  const tests = calls
    .filter(({ kind }, at) => kind !== (calls[at + 1]?.kind ?? kind))
    .map(({ key, kind }) => `if (index <= 0x${key.toString(16).padStart(4, "0")}) return ${kind};`);
  const key = tests.length > 0 ? "const index = (<u32>palletIndex << 8) | callIndex;" : "";
  return `${key} ${tests.join("\n")} return ${calls.at(-1)?.kind ?? ENFORCEMENT.exact};`;
}

function enforcementOf(runtime: RuntimeModel, call: Call): number {
  if (call.isUnmetered) return ENFORCEMENT.none;
  return runtime.usesFrameWeights && call.frameWeight ? ENFORCEMENT.lenient : ENFORCEMENT.exact;
}
