// What the options for saved states mean at the start.
import { existsSync } from "node:fs";
import { isRuntimeFault, type Executor } from "@subsembly/chain/internal";
import { DevNodeError } from "../errors.js";
import type { Genesis } from "../genesis.js";
import type { DevNodeOptions } from "../options.js";
import { checkSavable, readSavedState } from "./file.js";
import type { SavedState } from "./parse.js";

export interface LoadedState extends SavedState {
  readonly file: string;
}

export function savedFiles(options: DevNodeOptions): { saved?: LoadedState; dumpFile?: string } {
  const { state, dumpState: dumpFile = state } = options;
  if (dumpFile !== undefined) checkSavable(dumpFile);
  const file = state !== undefined && existsSync(state) ? state : options.loadState;
  return { dumpFile, saved: file === undefined ? undefined : { ...readSavedState(file), file } };
}

export function savedGenesis(executor: Executor, { facts, genesis, file }: LoadedState): Genesis {
  try {
    return { spec: facts, block: genesis, specName: executor.version(genesis.state).specName };
  } catch (cause) {
    if (!isRuntimeFault(cause)) throw cause;
    throw new DevNodeError(`Cannot load the state in ${file}: ${cause.message}`, { cause });
  }
}
