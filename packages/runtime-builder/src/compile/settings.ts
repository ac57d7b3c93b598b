// Runs what each pallet states of its settings, on the settings that this runtime gives it.
import { RuntimeTrapError, State, type Runtime } from "@subsembly/host";
import { NeedsChainError } from "@subsembly/host/internal";
import { str, Vector } from "scale-ts";
import type { LoadedConfig } from "../config/load.js";
import { BuildError } from "../errors.js";
import { CHECK_EXPORTS } from "../generate/checks.js";
import type { RuntimeModel } from "../model/runtime.js";

export function checkSettings(
  compiled: () => Runtime,
  runtime: RuntimeModel,
  at: LoadedConfig["at"],
): void {
  const { project } = runtime;
  for (const instance of runtime.byIndex.filter(({ fragment }) => fragment.checks.settings)) {
    const failure = failureOf(compiled(), instance.index);
    if (failure === undefined) continue;
    const own = project.source.find(`${instance.name}Config`, "class");
    project.source.faults.add(
      new BuildError(
        "bad-setting",
        own ? own.module.at(own.node.name) : at("pallets", instance.name),
        failure,
        `Give ${instance.name} settings that it accepts, in the class ${instance.name}Config of assembly/runtime.ts.`,
      ),
    );
  }
  project.source.faults.throwIfAny();
}

function failureOf(compiled: Runtime, index: number): string | undefined {
  try {
    const { output } = compiled.call(CHECK_EXPORTS.settings, Uint8Array.of(index), State.empty);
    return Vector(str).dec(output)[0];
  } catch (error) {
    if (!(error instanceof RuntimeTrapError)) throw error;
    // A setting that is read from storage has no value yet.
    return error.cause instanceof NeedsChainError ? undefined : error.reason;
  }
}
