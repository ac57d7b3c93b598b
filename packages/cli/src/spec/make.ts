// From the options of `subsembly spec` to the text of a spec whose genesis is known to build.
import { toHex } from "@subsembly/chain/internal";
import { buildGenesis, type State } from "@subsembly/host";
import { decodeText, isObject, merge, parseJson, type JsonObject } from "@subsembly/host/internal";
import { stringify } from "lossless-json";
import { blaming, CommandError } from "../errors.js";
import { readFile } from "../io/read.js";
import { specFields, unknownFields } from "./fields.js";
import type { SpecFlags } from "./flags.js";
import { rawGenesis } from "./raw.js";
import { reviewGenesis } from "./review.js";
import { settleGenesis } from "./settle.js";
import { startingPoint, type Start } from "./start.js";
import { validatorPatch } from "./validators.js";

const MAX_PATCH_BYTES = 32 * 1024 * 1024;

interface Patch {
  readonly source: string;
  readonly json: JsonObject;
}

export interface MadeSpec {
  readonly text: string;
  readonly warnings: readonly string[];
}

export async function makeSpec(directory: string, flags: SpecFlags): Promise<MadeSpec> {
  // Before the project is built, so that a slip in one of these costs no wait.
  const patches = readPatches(flags);
  const start = await startingPoint(directory, flags);
  const fields = specFields(start.spec, flags, start.source);
  const { state, plain } = buildState(start, patches);
  const warnings = [
    ...unknownFields(start.spec).map(
      (name) => `${start.source}: ${name}: unknown field, kept as it is.`,
    ),
    ...tokenWarnings(start, flags),
    ...reviewGenesis(
      { ...start, source: subjectOf(start, patches) },
      state,
      fields.chainType === "Live",
    ),
  ];
  const genesis =
    plain && !flags.raw
      ? { runtimeGenesis: { code: toHex(start.code.bytes), ...plain } }
      : rawGenesis(state);
  return { text: stringify({ ...fields, genesis }, null, 2) ?? "", warnings };
}

function readPatches({ patch, validator }: SpecFlags): Patch[] {
  const patches = patch === undefined ? [] : [{ source: patch, json: readPatch(patch) }];
  return validator
    ? [...patches, { source: "--validator", json: validatorPatch(validator) }]
    : patches;
}

function readPatch(file: string): JsonObject {
  const content = readFile(file, MAX_PATCH_BYTES);
  const json = blaming(file, () => parseJson(decodeText(content)));
  if (!isObject(json))
    throw new CommandError(`${file}: expected an object, with a field for each pallet.`);
  if (isObject(json.genesis) && "bootNodes" in json) {
    throw new CommandError(`${file} is a whole spec, not a patch. Give it with --chain.`);
  }
  return json;
}

/** What to blame for a fault in the genesis. */
function subjectOf({ source }: Start, patches: readonly Patch[]): string {
  return patches.map((patch) => patch.source).join(" with ") || source;
}

function buildState(start: Start, patches: readonly Patch[]): { state: State; plain?: JsonObject } {
  const {
    spec: { genesis },
    code,
    source,
  } = start;
  if (genesis.type === "raw") {
    const [patch] = patches;
    if (patch)
      throw new CommandError(
        `${source} is raw, so ${patch.source} cannot change it. Start from the plain spec.`,
      );
    return { state: buildGenesis({ code: code.bytes, genesis }, code.runtime) };
  }
  const base = blaming(source, () => parseJson(genesis.json));
  const json = patches.reduce((merged, patch) => merge(merged, patch.json), base) as JsonObject;
  const state = blaming(subjectOf(start, patches), () => settleGenesis(code, genesis.type, json));
  return { state, plain: { [genesis.type]: json } };
}

/** A project's own token is in the metadata hash, which a wallet works out from the spec's. */
function tokenWarnings({ spec: { properties } }: Start, flags: SpecFlags): string[] {
  const differs = (["tokenSymbol", "tokenDecimals"] as const).some(
    (name) => name in properties && (flags[name] ?? properties[name]) !== properties[name],
  );
  return differs && flags.chain === undefined
    ? [
        "The token differs from the one in subsembly.config.ts, so a transaction that is signed with the metadata hash will be refused.",
      ]
    : [];
}
