// Decides what to start, and refuses what cannot work, before anything is written.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { State } from "@subsembly/host";
import type { JsonObject } from "@subsembly/host/internal";
import { CommandError } from "../errors.js";
import { openFile } from "../runtime/open.js";
import { specFields } from "../spec/fields.js";
import { reviewGenesis } from "../spec/review.js";
import { MAX_NODES, type NetworkFlags } from "./flags.js";
import { choosePorts, type Ports } from "./ports.js";
import { secretsByKey } from "./secrets.js";
import { validatorsOf, withSecrets, type SecretKey } from "./validators.js";

/** The copy of the spec that the nodes are given, in the network's folder. */
export const SPEC_FILE = "network-spec.json";

export interface Plan {
  readonly chainName: string;
  /** All of the spec but its genesis, with no address of another machine. */
  readonly fields: JsonObject;
  readonly genesis: State;
  /** One with no keys is not a validator. */
  readonly nodes: readonly { readonly keys: readonly SecretKey[]; readonly ports: Ports }[];
  readonly warnings: readonly string[];
}

export async function planNetwork(file: string, flags: NetworkFlags): Promise<Plan> {
  const secrets = secretsByKey(flags.secretFile ?? []);
  const { code, spec, state } = openFile(file);
  if (!spec || !state) {
    throw new CommandError(`${file} is a runtime, not a spec. Make one with subsembly spec.`);
  }
  const offline = { ...spec, rest: { ...spec.rest, telemetryEndpoints: null } };
  const fields = specFields(offline, { bootNode: [] }, file);
  const genesis = state();
  const validators = validatorsOf(code, genesis, file);
  const count = flags.nodes ?? validators.length;
  if (count > MAX_NODES) {
    throw new CommandError(
      `${file} has ${count} validators, and at most ${MAX_NODES} nodes can be started. Give --nodes.`,
    );
  }
  const keys = withSecrets(validators.slice(0, count), secrets);
  if (flags.basePath !== undefined) checkSameChain(flags.basePath, genesis, file);
  const warnings = reviewGenesis({ spec, code, source: file }, genesis, spec.chainType === "Live");
  if (count < validators.length) {
    warnings.push(
      `This starts ${count} of the ${validators.length} validators. The others' slots stay empty, a node with no peer makes no block, and finality needs more than two thirds.`,
    );
  }
  const ports = await choosePorts(count, flags.port);
  return {
    chainName: spec.name,
    fields,
    genesis,
    nodes: ports.map((own, at) => ({ keys: keys[at] ?? [], ports: own })),
    warnings,
  };
}

/** A node that finds a database goes on with it, whatever genesis its spec has. */
function checkSameChain(basePath: string, genesis: State, file: string): void {
  const earlier = join(basePath, SPEC_FILE);
  if (!existsSync(earlier)) return;
  const root = openFile(earlier).state?.().root();
  if (root && Buffer.compare(root, genesis.root()) === 0) return;
  throw new CommandError(
    `${basePath} holds a chain whose genesis is not that of ${file}. Remove it, or pass another --base-path.`,
  );
}
