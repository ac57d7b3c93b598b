// The spec that `subsembly spec` starts from: a file, or a preset of a runtime.
import { statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { presetChainSpec, withTimeLimit, type ChainSpec } from "@subsembly/host";
import { blaming, CommandError } from "../errors.js";
import { Code, TIME_LIMIT_MS } from "../runtime/code.js";
import { openFile } from "../runtime/open.js";
import { constantOf } from "../runtime/values.js";
import type { SpecFlags } from "./flags.js";

export interface Start {
  readonly spec: ChainSpec;
  readonly code: Code;
  /** What to call the spec in a message. */
  readonly source: string;
}

export async function startingPoint(directory: string, flags: SpecFlags): Promise<Start> {
  const given = flags.wasm === undefined ? undefined : openFile(flags.wasm).code;
  if (flags.chain !== undefined) {
    const { spec, code } = openFile(flags.chain);
    if (!spec)
      throw new CommandError(`${flags.chain} is a runtime, not a spec. Give it with --wasm.`);
    return { spec, code: given ?? code, source: flags.chain };
  }
  if (given) return fromPreset(given, flags.preset, {});
  if (statSync(directory, { throwIfNoEntry: false })?.isFile()) {
    throw new CommandError(
      `${directory} is not a project's folder. Give a spec with --chain, or a runtime with --wasm.`,
    );
  }
  const { compileProject } = await import("../compile/project.js");
  const { loadConfig } = await import("@subsembly/runtime-builder/internal");
  const { token } = (await loadConfig(resolve(directory))).config;
  const { file, wasm } = await compileProject(directory, flags.optimize);
  const properties = token && { tokenDecimals: token.decimals, tokenSymbol: token.symbol };
  return fromPreset(new Code(wasm, relative(".", file)), flags.preset, properties ?? {});
}

function fromPreset(code: Code, preset: string | false = "development", token: object): Start {
  const { specName } = code.version;
  const spec: ChainSpec =
    preset === false
      ? {
          name: specName,
          id: specName,
          chainType: "Live",
          properties: {},
          rest: {},
          code: code.bytes,
          genesis: { type: "patch", json: "{}" },
        }
      : blaming(code.source, () =>
          withTimeLimit(TIME_LIMIT_MS, () => presetChainSpec(code.bytes, preset, code.runtime)),
        );
  const ss58Format = constantOf(code.metadata, "System", "SS58Prefix");
  return {
    spec: { ...spec, properties: { ...(ss58Format !== null && { ss58Format }), ...token } },
    code,
    source: preset === false ? "The default genesis" : `The preset ${preset}`,
  };
}
