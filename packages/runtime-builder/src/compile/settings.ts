// Runs what each pallet states of its settings, on the settings that this runtime gives it.
import { str, Vector } from "scale-ts";
import type { LoadedConfig } from "../config/load.js";
import { BuildError } from "../errors.js";
import { CHECK_EXPORTS } from "../generate/checks.js";
import type { RuntimeModel } from "../model/runtime.js";
import { callInSandbox, SandboxError } from "./sandbox.js";

export async function checkSettings(
  module: WebAssembly.Module,
  runtime: RuntimeModel,
  at: LoadedConfig["at"],
): Promise<void> {
  const { project } = runtime;
  for (const instance of runtime.byIndex.filter(({ fragment }) => fragment.checks.settings)) {
    const failure = await failureOf(module, instance.index);
    if (failure === undefined) continue;
    const own = project.source.find(`${instance.name}Config`, "class");
    throw new BuildError(
      "bad-setting",
      own ? own.module.at(own.node.name) : at("pallets", instance.name),
      failure,
      `Give ${instance.name} settings that it accepts, in the class ${instance.name}Config of assembly/runtime.ts.`,
    );
  }
}

async function failureOf(module: WebAssembly.Module, index: number): Promise<string | undefined> {
  try {
    return Vector(str).dec(
      await callInSandbox(module, CHECK_EXPORTS.settings, Uint8Array.of(index)),
    )[0];
  } catch (error) {
    if (!(error instanceof SandboxError)) throw error;
    // A setting that is read from storage has no value yet.
    return error.missing === undefined ? error.message : undefined;
  }
}
