// Puts the parts of the node together.
import { codeHashOf, ForkError, isRuntimeFault } from "@subsembly/chain/internal";
import { StateUnavailableError } from "@subsembly/host";
import { MockSignatures } from "@subsembly/host/internal";
import { ownBeginning } from "./beginning.js";
import { Chain } from "./chain/chain.js";
import { NodeExecutor } from "./chain/node-executor.js";
import { Sealer, type Mode } from "./chain/sealing.js";
import { DevNodeError, messageOf } from "./errors.js";
import { readCode, type Code } from "./genesis.js";
import type { DevNodeOptions } from "./options.js";
import { bannerLines } from "./report/banner.js";
import { Reporter } from "./report/reporter.js";
import { RuntimeLog } from "./report/runtime-log.js";
import { Dispatcher } from "./rpc/dispatch.js";
import { allMethods } from "./rpc/methods/index.js";
import { RpcServer } from "./rpc/server.js";
import { dumpState } from "./saved/dump.js";
import { writeSavedState } from "./saved/file.js";
import { savedFiles } from "./saved/start.js";
import type { DevNode } from "./start.js";
import { prepareImport } from "./storage-file.js";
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
    const isMendable = isRuntimeFault(error) || error instanceof StateUnavailableError;
    throw isMendable ? new DevNodeError(error.message, { cause: error }) : error;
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
  const {
    fork,
    importStorage,
    mockSignatureHost,
    project = ".",
    wasm,
    watch = false,
    log,
  } = options;
  const { host = "127.0.0.1", port = 0, allowOrigins = [], basePath, logLevel } = options;
  const executor = new NodeExecutor(options.timeLimit ?? DEFAULT_TIME_LIMIT, {
    signatureCache: mockSignatureHost ? new MockSignatures() : undefined,
  });
  const runtimeLog = new RuntimeLog(executor, log, logLevel);
  const reporter = new Reporter(executor, log);
  const say = (line: string): void => reporter.say(line);
  const { saved, dumpFile } = savedFiles(options);
  const beginning =
    fork === undefined
      ? ownBeginning(executor, options, saved, say)
      : (await import("./fork/start.js")).forkBeginning(fork, options, say, defer);
  const setStorage = importStorage === undefined ? undefined : await prepareImport(importStorage);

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
  const code = beginning.needsCode || wasm !== undefined || watch ? await latestCode() : undefined;
  if (!watch) await builder.close();

  const { database, facts, origin, prepare } = await beginning.open(code);
  const chain = new Chain(database, executor, reporter);
  defer(() => chain.close());
  const sealer = new Sealer(chain, reporter, modeOf(options));
  defer(() => sealer.close());
  prepare(chain);
  setStorage?.(chain);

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
  const banner = { chainName: facts.name, url: address.url, sealing, basePath, origin };
  if (log) bannerLines(chain, { ...banner, mockSignatureHost }).forEach(say);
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
