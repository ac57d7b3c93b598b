// The block that a traced call goes on from.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { CODE } from "@subsembly/chain/internal";
import { buildGenesis, presetChainSpec, withTimeLimit } from "@subsembly/host";
import { blaming, CommandError } from "../errors.js";
import { printBuildWarning, withProgress } from "../io/terminal.js";
import { Code, TIME_LIMIT_MS } from "../runtime/code.js";
import { openFile, withOpened, type Opened } from "../runtime/open.js";
import { headOf, type Head } from "../runtime/sandbox.js";
import { isLocation, type TraceFlags } from "./flags.js";

const CONFIG = "subsembly.config.ts";

export interface Chain {
  readonly head: Head;
  readonly code: Code;
}

export async function withChain<T>(flags: TraceFlags, use: (chain: Chain) => T): Promise<T> {
  const { chain, wasm, block } = flags;
  const given = wasm === undefined ? undefined : openFile(wasm).code;
  const isPreset = chain !== undefined && !isLocation(chain);
  if (isPreset && flags.preset !== undefined)
    throw new CommandError(`Cannot read ${chain}: there is no such file.`);
  const preset = isPreset ? chain : flags.preset;
  const location = isPreset ? undefined : chain;
  if (location === undefined || existsSync(join(location, CONFIG))) {
    if (block !== undefined) throw new CommandError("--block needs the URL of a node.");
    return use(newChain(given ?? (await buildProject(location ?? ".")), preset));
  }

  const chainIn = ({ code, state, block }: Opened): Chain => {
    if (!state) return newChain(given ?? code, preset);
    if (preset !== undefined)
      throw new CommandError("--preset starts a new chain, and this one has a state of its own.");
    const head = headOf(state(), block);
    if (!given) return { head, code };
    return { head: { ...head, state: head.state.with([[CODE, given.bytes]]) }, code: given };
  };
  return withOpened(location, (opened) => use(chainIn(opened)), { block });
}

function newChain(code: Code, preset = "development"): Chain {
  const { bytes, runtime, source } = code;
  const build = (): Head =>
    headOf(buildGenesis(presetChainSpec(bytes, preset, runtime), runtime), undefined);
  return { head: blaming(source, () => withTimeLimit(TIME_LIMIT_MS, build)), code };
}

/** In memory, so that the project's last build stays as it is. */
async function buildProject(directory: string): Promise<Code> {
  if (!existsSync(join(directory, CONFIG))) {
    throw new CommandError(
      `There is no ${CONFIG} here. Give a node's URL, a dev chain's folder, a chain spec or a runtime before the call.`,
    );
  }
  const { loadConfig, prepareRuntime } = await import("@subsembly/runtime-builder/internal");
  const prepared = await prepareRuntime(directory, await loadConfig(resolve(directory)));
  const wasm = await withProgress((show) => {
    show("Compiling…");
    return prepared.compile(false);
  });
  prepared.sources.warnings.forEach(printBuildWarning);
  return new Code(wasm, "The project");
}
