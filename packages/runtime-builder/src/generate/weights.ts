// Wires in the weights that the runtime has chosen, and tells the meter how to hold each call to its own.
import type { Call, CallWeight, Method, WeightPart } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import type { Instance } from "../model/instances.js";
import type { RuntimeModel } from "../model/runtime.js";
import { CORE_SYSTEM } from "../source/packages.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import type { Edits } from "./edits.js";

/** For a pallet that states no weights: a millisecond, and the proof of a few storage items. */
const DEFAULT_WEIGHT = "1_000_000_000, 10_000";

/** How a call is held to its weight, as the link `enforcementOf` says it. */
const ENFORCEMENT = { exact: 0, lenient: 1, none: 2 } as const;

/** Statements that return a call's `DispatchInfo`. `invoke` passes a method the arguments that it names. */
export function infoOf(
  { runtime }: Context,
  file: CodeFile,
  instance: Instance,
  call: Call,
  invoke: (home: SourceRoot, method: Method) => string,
): string {
  const info = file.support("DispatchInfo");
  const own = (runtime.usesFrameWeights ? call.frameWeight : undefined) ?? call.weight;
  const replacement = replacementOf(runtime, instance, call);
  const [home, chosen] = replacement
    ? [runtime.project.source, replacement]
    : [instance.source, own];
  const weight = chosen ? invoke(home, chosen) : `new ${file.support("Weight")}(${DEFAULT_WEIGHT})`;
  if (chosen?.givesInfo) return `return ${weight};`;
  if (!own?.givesInfo) return `return new ${info}(${weight});`;
  // The runtime has given a plain weight, so the class and the fee are still for the pallet to say.
  return `const value = ${invoke(instance.source, own)}; return new ${info}(${weight}, value.dispatchClass, value.paysFee);`;
}

/** Makes each `_` method of the instance's weights give the weight that is in force. */
export function bindWeightParts({ runtime }: Context, edits: Edits, instance: Instance): void {
  const { source, declared } = instance;
  const forward = (part: WeightPart, home: SourceRoot, target: Method): void => {
    const edited = edits.of(source.moduleOf(part.file));
    const call = `${edited.imports.method(home, target)}(${part.params.map(({ name }) => name).join(", ")})`;
    edited.replace(part.body.start, part.body.end, `{ return ${call}; }`);
  };
  const replaced = runtime.project.weights.get(instance)?.parts ?? [];
  for (const { own, replacement } of replaced) forward(own, runtime.project.source, replacement);
  for (const { own, frame } of declared.frameParts) {
    const { replacement } = replaced.find((part) => part.own.name === own.name) ?? {};
    if (replacement) forward(frame, runtime.project.source, replacement);
    else if (runtime.usesFrameWeights) forward(own, source, frame);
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
    .flatMap((instance) =>
      instance.fragment.calls.map((call) => ({
        key: instance.index * 256 + call.index,
        kind: enforcementOf(runtime, instance, call),
      })),
    )
    .sort((left, right) => left.key - right.key);
  const tests = calls
    .filter(({ kind }, at) => kind !== (calls[at + 1]?.kind ?? kind))
    .map(({ key, kind }) => `if (index <= 0x${key.toString(16).padStart(4, "0")}) return ${kind};`);
  const key = tests.length > 0 ? "const index = (<u32>palletIndex << 8) | callIndex;" : "";
  return `${key} ${tests.join("\n")} return ${calls.at(-1)?.kind ?? ENFORCEMENT.exact};`;
}

function enforcementOf(runtime: RuntimeModel, instance: Instance, call: Call): number {
  if (call.isUnmetered) return ENFORCEMENT.none;
  const isFrames =
    runtime.usesFrameWeights && call.frameWeight && !replacementOf(runtime, instance, call);
  return isFrames ? ENFORCEMENT.lenient : ENFORCEMENT.exact;
}

function replacementOf(
  { project }: RuntimeModel,
  instance: Instance,
  call: Call,
): CallWeight | undefined {
  return project.weights.get(instance)?.calls.get(call.name);
}
