// Puts the parts of the node together.
import { BlockError, Executor, ForkError } from "@subsembly/chain/internal";
import { Chain } from "./chain/chain.js";
import { Sealer, type Mode } from "./chain/sealing.js";
import { openDatabase } from "./database/database.js";
import { DevNodeError, messageOf } from "./errors.js";
import { makeGenesis, readChainSpec, readCode, type Code } from "./genesis.js";
import type { DevNodeOptions } from "./options.js";
import { bannerLines } from "./report/banner.js";
import { Reporter, runtimeLogLine } from "./report/reporter.js";
import { Dispatcher } from "./rpc/dispatch.js";
import { allMethods } from "./rpc/methods/index.js";
import { RpcServer } from "./rpc/server.js";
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
  const executor = new Executor(options.timeLimit ?? DEFAULT_TIME_LIMIT, {
    logLevel,
    onLog: log && ((record) => log(runtimeLogLine(record))),
  });
  const reporter = new Reporter(executor, log);
  const say = (line: string): void => reporter.say(line);
  const given = readChainSpec(chainName);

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
  const code =
    given && wasm === undefined && !watch
      ? { bytes: given.code, source: `The code in ${chainName}` }
      : await latestCode();
  if (!watch) await builder.close();

  const { spec, block, specName } = makeGenesis(executor, chainName, given, code);
  const identity = { genesis: block, label: `${spec.id} ${specName}`, anyGenesis: watch };
  const chain = new Chain(await openDatabase(basePath, identity), executor, reporter);
  defer(() => chain.close());
  if (watch) swapCode(chain, code);
  const sealer = new Sealer(chain, reporter, modeOf(options));
  defer(() => sealer.close());

  let isClosed = false;
  watcher?.start(async () => {
    try {
      if (!swapCode(chain, await latestCode())) say("The code has not changed");
    } catch (error) {
      if (isClosed) return;
      // The chain has reported a fork itself.
      const cause = error instanceof ForkError ? "" : `${messageOf(error)}\n`;
      say(`${cause}The chain keeps its old code.`);
    }
  });
  defer(() => {
    isClosed = true;
    return server.close();
  });
  server.serve(new Dispatcher(allMethods(chain, sealer, spec)));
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
