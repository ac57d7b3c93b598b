// Puts the parts of the node together.
import { BlockError, codeHashOf, ForkError } from "@subsembly/chain/internal";
import { Chain } from "./chain/chain.js";
import { NodeExecutor } from "./chain/node-executor.js";
import { Sealer, type Mode } from "./chain/sealing.js";
import { openDatabase } from "./database/database.js";
import { DevNodeError, messageOf } from "./errors.js";
import { loadSubstitutes, makeGenesis, readChainSpec, readCode, type Code } from "./genesis.js";
import type { DevNodeOptions } from "./options.js";
import { bannerLines } from "./report/banner.js";
import { Reporter } from "./report/reporter.js";
import { RuntimeLog } from "./report/runtime-log.js";
import { Dispatcher } from "./rpc/dispatch.js";
import { allMethods } from "./rpc/methods/index.js";
import { RpcServer } from "./rpc/server.js";
import { dumpState } from "./saved/dump.js";
import { writeSavedState } from "./saved/file.js";
import { savedFiles, savedGenesis } from "./saved/start.js";
import { specWarnings } from "./spec-warnings.js";
import type { DevNode } from "./start.js";
import { Builder } from "./watch/builder.js";
import { swapCode } from "./watch/swap.js";
import type { Watcher } from "./watch/watcher.js";

const DEFAULT_TIME_LIMIT = 10_000;

/** Registers what to undo at the end. Later steps are undone first. */
type Defer = (undo: () => unknown) => void;

/** Starts the node on the calling thread. The options have been checked. */
export async function startHere(options: DevNodeOptions): Promise<DevNode> {
  const { signal } = options;
  const steps: (() => unknown)[] = [];
  let closing = Promise.resolve();
  // A start that is aborted may add steps after the first call.
  const close = (): Promise<void> => (closing = closing.then(() => undoAll(steps.splice(0))));
  const defer: Defer = (undo) => {
    steps.unshift(undo);
    signal?.throwIfAborted();
  };
  // Whoever calls `close` hears of its failure.
  const abort = (): void => void close().catch(() => {});
  signal?.addEventListener("abort", abort);
  try {
    return { ...(await assemble(options, defer)), close };
  } catch (error) {
    await close();
    if (signal?.aborted) throw signal.reason;
    throw error instanceof BlockError ? new DevNodeError(error.message, { cause: error }) : error;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

async function undoAll([first, ...rest]: (() => unknown)[]): Promise<void> {
  try {
    await first?.();
  } finally {
    if (rest.length > 0) await undoAll(rest);
  }
}

async function assemble(options: DevNodeOptions, defer: Defer): Promise<Omit<DevNode, "close">> {
  const { chain: chainName = "development", project = ".", wasm, watch = false, log } = options;
  const { host = "127.0.0.1", port = 0, allowOrigins = [], basePath, logLevel } = options;
  const executor = new NodeExecutor(options.timeLimit ?? DEFAULT_TIME_LIMIT);
  const runtimeLog = new RuntimeLog(executor, log, logLevel);
  const reporter = new Reporter(executor, log);
  const say = (line: string): void => reporter.say(line);
  const { saved, dumpFile } = savedFiles(options);
  const given = saved ? undefined : readChainSpec(chainName);

  // The port is taken first, so that one in use costs no build and leaves no database.
  const server = new RpcServer({ host, port, allowOrigins, say });
  const address = await server.listen();
  defer(() => server.close());

  const builder = new Builder(project, options.onWarning);
  defer(() => builder.close());
  const watcher = watch ? await startWatcher(wasm ?? project, say, defer) : undefined;
  const latestCode = async (): Promise<Code> => {
    if (wasm !== undefined) return readCode(wasm);
    say("Building the runtime…");
    return builder.build();
  };
  const hasOwnCode = (saved ?? given) && wasm === undefined && !watch;
  const code = hasOwnCode ? undefined : await latestCode();
  if (!watch) await builder.close();

  const { spec, block, specName } = saved
    ? savedGenesis(executor, saved)
    : makeGenesis(executor, chainName, given, code);
  // A substitute would run in place of the very code that the user has asked for.
  const facts = code ? { ...spec, codeSubstitutes: [] } : spec;
  executor.substitutes = loadSubstitutes(executor, facts, saved?.file ?? chainName);
  if (code && spec.codeSubstitutes?.length) {
    say("The chain's codeSubstitutes are ignored, since it is given other code.");
  }
  for (const text of given && !saved ? specWarnings(executor, given, block.state) : []) {
    options.onWarning?.(`Warning: ${chainName}: ${text}`);
  }
  const anyGenesis = watch && !saved;
  const identity = { genesis: block, label: `${spec.id} ${specName}`, anyGenesis };
  const chain = new Chain(await openDatabase(basePath, identity), executor, reporter);
  defer(() => chain.close());
  // A database that has the saved head has loaded it before, and may have gone on from there.
  if (saved && !chain.database.block(saved.headHash)) chain.restore(saved.blocks);
  if (saved && !code)
    say("The saved state's own code runs. For other code, pass --watch or --wasm.");
  if (code && (watch || saved)) swapCode(chain, code);
  const sealer = new Sealer(chain, reporter, modeOf(options));
  defer(() => sealer.close());

  let isClosed = false;
  let watchedCode = codeHashOf(chain.database.state());
  chain.onHead(({ isChild, hasNewCode }) => {
    if (!watch || isChild || !hasNewCode || codeHashOf(chain.database.state()) === watchedCode)
      return;
    say("That is not the code that was last saved. Save again to swap it in.");
  });
  watcher?.start(async () => {
    try {
      if (!swapCode(chain, await latestCode())) say("The code has not changed");
      watchedCode = codeHashOf(chain.database.state());
    } catch (error) {
      if (isClosed) return;
      // The chain has reported a fork itself.
      const cause = error instanceof ForkError ? "" : `${messageOf(error)}\n`;
      say(`${cause}The chain keeps its old code.`);
    }
  });
  let isServing = false;
  defer(() => {
    if (dumpFile === undefined || !isServing) return;
    writeSavedState(dumpFile, dumpState(chain.database, facts));
    say(`Saved the state of #${chain.database.head.number} to ${dumpFile}`);
  });
  defer(() => {
    isClosed = true;
    sealer.close();
    return server.close();
  });
  server.serve(new Dispatcher(allMethods({ chain, sealer, runtimeLog, facts })));
  isServing = true;
  const sealing = sealer.description;
  if (log)
    bannerLines(chain, { chainName: spec.name, url: address.url, sealing, basePath }).forEach(say);
  return address;
}

async function startWatcher(
  path: string | Uint8Array,
  say: (line: string) => void,
  defer: Defer,
): Promise<Watcher> {
  const { Watcher } = await import("./watch/watcher.js");
  const watcher = new Watcher(String(path), (error) => say(`Cannot watch: ${messageOf(error)}`));
  defer(() => watcher.close());
  await watcher.ready();
  return watcher;
}

function modeOf({ manualSeal, blockTime, buildBlockMode }: DevNodeOptions): Mode {
  return manualSeal ? "Manual" : (blockTime ?? buildBlockMode ?? "Ready");
}
