// Where the chain that a node runs begins, unless it is a fork: a preset, a spec or a saved state.
import type { ChainSpec } from "@subsembly/host";
import type { Chain } from "./chain/chain.js";
import type { NodeExecutor } from "./chain/node-executor.js";
import { openDatabase, type Database } from "./database/database.js";
import {
  loadSubstitutes,
  makeGenesis,
  readChainSpec,
  type ChainFacts,
  type Code,
} from "./genesis.js";
import type { DevNodeOptions } from "./options.js";
import { savedGenesis, type LoadedState } from "./saved/start.js";
import { specWarnings } from "./spec-warnings.js";
import { swapCode } from "./watch/swap.js";

export interface Beginning {
  /** Whether the project is built even if the options ask for no code. */
  readonly needsCode: boolean;
  /** @param code What the options asked for, or the project gave. */
  open(code: Code | undefined): Promise<OpenedChain>;
}

export interface OpenedChain {
  readonly database: Database;
  readonly facts: ChainFacts;
  /** Where a fork parted from its source, in words. */
  readonly origin?: string;
  /** Makes the blocks that the start calls for. */
  prepare(chain: Chain): void;
}

export function ownBeginning(
  executor: NodeExecutor,
  { chain: name = "development", basePath, watch = false, onWarning }: DevNodeOptions,
  saved: LoadedState | undefined,
  say: (line: string) => void,
): Beginning {
  const given: ChainSpec | undefined = saved ? undefined : readChainSpec(name);
  const open = async (code: Code | undefined): Promise<OpenedChain> => {
    const { spec, block, specName } = saved
      ? savedGenesis(executor, saved)
      : makeGenesis(executor, name, given, code);
    // A substitute would run in place of the very code that the user has asked for.
    const facts = code ? { ...spec, codeSubstitutes: [] } : spec;
    executor.substitutes = loadSubstitutes(executor, facts, saved?.file ?? name);
    if (code && spec.codeSubstitutes?.length) {
      say("The chain's codeSubstitutes are ignored, since it is given other code.");
    }
    for (const text of given ? specWarnings(executor, given, block.state) : []) {
      onWarning?.(`Warning: ${name}: ${text}`);
    }
    const anyGenesis = watch && !saved;
    const identity = { genesis: block, label: `${spec.id} ${specName}`, anyGenesis };
    const prepare = (chain: Chain): void => {
      // A database that has the saved head has loaded it before, and may have gone on from there.
      if (saved && !chain.database.block(saved.headHash)) chain.restore(saved.blocks);
      if (saved && !code)
        say("The saved state's own code runs. For other code, pass --watch or --wasm.");
      if (code && (watch || saved)) swapCode(chain, code);
    };
    return { database: await openDatabase(basePath, identity), facts, prepare };
  };
  return { needsCode: !saved && !given, open };
}
