// From the options to a runtime, a chain spec and block 0.
import { statSync } from "node:fs";
import {
  apiVersionIn,
  genesisHeader,
  isRuntimeFault,
  NO_BYTES,
  type Executor,
} from "@subsembly/chain/internal";
import {
  buildGenesis,
  ChainSpecError,
  MAX_CHAIN_SPEC_BYTES,
  parseChainSpec,
  presetChainSpec,
  withTimeLimit,
  type ChainSpec,
  type Runtime,
} from "@subsembly/host";
import { readWithin } from "@subsembly/host/internal";
import type { Substitute } from "./chain/node-executor.js";
import type { NewBlock } from "./database/database.js";
import { DevNodeError } from "./errors.js";

/** Building genesis may take this many times the limit of any other call. */
const GENESIS_PATIENCE = 10;
/** What nodes take once it is unpacked. */
const MAX_CODE_BYTES = 50 * 1024 * 1024;
const NEEDED_APIS = ["Core", "BlockBuilder", "TaggedTransactionQueue"];

export interface Code {
  readonly bytes: Uint8Array;
  /** Where it came from, for messages. */
  readonly source: string;
  /** What a project's config says of its token, for a chain that starts from a preset. */
  readonly properties?: ChainSpec["properties"];
}

/** What a chain spec says beyond the state. */
export type ChainFacts = Pick<
  ChainSpec,
  "name" | "id" | "chainType" | "properties" | "codeSubstitutes"
>;

export interface Genesis {
  readonly spec: ChainFacts;
  readonly block: NewBlock;
  readonly specName: string;
}

export function readCode(wasm: string | Uint8Array): Code {
  if (typeof wasm !== "string") return { bytes: wasm, source: "The given code" };
  return { bytes: readWithin(wasm, MAX_CODE_BYTES, DevNodeError), source: wasm };
}

/** Reads `chain` if it is a path. A bare word is a preset's name, unless a file has that name. */
export function readChainSpec(chain: string): ChainSpec | undefined {
  const isPath =
    /[/\\]|\.json$/i.test(chain) || statSync(chain, { throwIfNoEntry: false })?.isFile();
  if (!isPath) return undefined;
  return naming(chain, () => parseChainSpec(readWithin(chain, MAX_CHAIN_SPEC_BYTES, DevNodeError)));
}

/** Loads code that is to make blocks. */
export function loadRuntime(executor: Executor, { bytes, source }: Code): Runtime {
  return naming(`${source} is not a runtime`, () => {
    const runtime = executor.load(bytes);
    const missing = NEEDED_APIS.find((name) => apiVersionIn(runtime.version, name) === undefined);
    if (missing) throw new ChainSpecError(`It does not have the ${missing} API.`);
    return runtime;
  });
}

/** @param own Takes the place of the spec's code. */
export function makeGenesis(
  executor: Executor,
  chain: string,
  given: ChainSpec | undefined,
  own: Code | undefined,
): Genesis {
  const code = own ?? { bytes: given?.code ?? NO_BYTES, source: `The code in ${chain}` };
  const runtime = loadRuntime(executor, code);
  const limited = <T>(run: () => T): T =>
    naming(given ? chain : code.source, () =>
      withTimeLimit(executor.timeLimit * GENESIS_PATIENCE, run),
    );
  const spec = given
    ? { ...given, code: code.bytes }
    : {
        ...limited(() => presetChainSpec(code.bytes, chain, runtime)),
        properties: code.properties ?? {},
      };
  const state = limited(() => buildGenesis(spec, runtime));
  const encodedHeader = genesisHeader(state);
  const block = { encodedHeader, extrinsics: [], timestamp: 0, state, offchainChanges: [] };
  return { spec, block, specName: runtime.version.specName };
}

/** @param source Where the facts came from, for messages. */
export function loadSubstitutes(
  executor: Executor,
  facts: ChainFacts,
  source: string,
): Substitute[] {
  return (facts.codeSubstitutes ?? []).map(([from, bytes]) => ({
    from,
    runtime: loadRuntime(executor, { bytes, source: `${source}: codeSubstitutes.${from}` }),
  }));
}

function naming<T>(subject: string, run: () => T): T {
  try {
    return run();
  } catch (cause) {
    if (!(cause instanceof ChainSpecError) && !isRuntimeFault(cause)) throw cause;
    throw new DevNodeError(`${subject}: ${cause.message.replace(/\s*\n\s*/g, " ")}`, { cause });
  }
}
