import type { LogLevel } from "@subsembly/host";
import { DevNodeError } from "./errors.js";
import { normalOrigin } from "./rpc/origins.js";

export const BUILD_MODES = ["Batch", "Instant", "Manual"] as const;
export type BuildMode = (typeof BUILD_MODES)[number];

export interface DevNodeOptions {
  /** A runtime, as a file's path or as bytes. With none, `chain`'s own is used, or `project` is built. */
  readonly wasm?: string | Uint8Array;
  /** The name of a preset, or the path of a chain spec. `development` by default. */
  readonly chain?: string;
  /** The folder that holds `subsembly.config.ts`. The current folder by default. */
  readonly project?: string;
  /**
   * The URL of a node whose chain to continue, in place of `chain`. That node is only ever read.
   * The chain's own code runs, unless `wasm`, `project` or `watch` is given. It implies `thread`.
   */
  readonly fork?: string;
  /** The number or the hash of the block to continue from. By default, that node's best one. */
  readonly forkBlock?: number | string;
  /** Milliseconds to wait for an answer of that node before asking again. 20,000 by default. */
  readonly forkTimeout?: number;
  /** Takes `0xdeadbeefcdcd…cd` as any account's signature, as Chopsticks does. */
  readonly mockSignatureHost?: boolean;
  /** A JSON or YAML file of values for `dev_setStorage`, which are written at the start. */
  readonly importStorage?: string;
  /** By default, a free one. */
  readonly port?: number;
  /** The address to listen on. `127.0.0.1` by default. */
  readonly host?: string;
  /** The folder to keep the chain in. With none, it is in memory. */
  readonly basePath?: string;
  /** A saved state to start from. It takes the place of `chain`, and brings its own code. */
  readonly loadState?: string;
  /** The file to save the state to when the node closes. */
  readonly dumpState?: string;
  /** A file for both: it is loaded if it exists, and saved to. */
  readonly state?: string;
  /** Milliseconds between blocks. With none, a block is made as soon as a transaction is ready. */
  readonly blockTime?: number;
  /** Makes blocks only on `dev_newBlock`. */
  readonly manualSeal?: boolean;
  /** As in Chopsticks: a block for each batch of transactions, for each one, or only by hand. */
  readonly buildBlockMode?: "Batch" | "Instant" | "Manual";
  /** Swaps in the new code whenever the project's source, or the file in `wasm`, is saved. */
  readonly watch?: boolean;
  /** Web pages to let in, besides localhost and polkadot.js Apps. `*` lets in any. */
  readonly allowOrigins?: readonly string[];
  /** Milliseconds that one call of the runtime may take. 10,000 by default. */
  readonly timeLimit?: number;
  /** The most detailed level of the runtime's logs to pass to `log`. `info` by default. */
  readonly logLevel?: LogLevel;
  /**
   * Runs the node on a thread of its own. The caller's stays free, and `close` ends the node within
   * a second even while the runtime loops, unless it has a state to save. A line may then reach `log` after a client has its answer.
   */
  readonly thread?: boolean;
  /** Gives up the start, which then rejects with the signal's reason. It has no effect afterwards. */
  readonly signal?: AbortSignal;
  /** Gets each line that `subsembly dev` would print. With none, the node is silent. */
  readonly log?: (line: string) => void;
  /** Gets the text of each warning about the spec in `chain`, and whenever `project` is built. */
  readonly onWarning?: (message: string) => void;
}

const LOG_LEVELS = ["error", "warn", "info", "debug", "trace"];
export const DAY_MS = 86_400_000;
export const NOT_FOR_FORKS =
  "A saved state holds a whole chain, and a fork has only what it has read. Keep a fork with --base-path.";

export function checkOptions(options: DevNodeOptions): void {
  const {
    blockTime,
    buildBlockMode,
    manualSeal,
    watch,
    wasm,
    logLevel,
    allowOrigins = [],
  } = options;
  checkRange("The port", options.port, 0, 65_535);
  checkRange("The block time, in milliseconds,", blockTime, 1, DAY_MS);
  checkRange("The time limit, in milliseconds,", options.timeLimit, 1, DAY_MS);
  // An empty host would mean every address, and an empty folder the current one.
  for (const name of [
    "host",
    "basePath",
    "chain",
    "wasm",
    "loadState",
    "dumpState",
    "state",
    "importStorage",
  ] as const) {
    if (options[name] === "") throw new DevNodeError(`The option ${name} is empty.`);
  }
  if (options.state !== undefined && (options.loadState ?? options.dumpState) !== undefined) {
    throw new DevNodeError("The option state cannot be given with loadState or dumpState.");
  }
  checkFork(options);
  if (manualSeal && blockTime !== undefined) {
    throw new DevNodeError("Blocks are made either by hand or at a block time, not both.");
  }
  if (buildBlockMode !== undefined && !BUILD_MODES.includes(buildBlockMode)) {
    const modes = BUILD_MODES.join(", ");
    throw new DevNodeError(`The build mode is one of ${modes}, not ${buildBlockMode}.`);
  }
  if (buildBlockMode !== undefined && (manualSeal || blockTime !== undefined)) {
    throw new DevNodeError("A build mode cannot be given with manualSeal or blockTime.");
  }
  if (watch && wasm instanceof Uint8Array) {
    throw new DevNodeError("Bytes cannot be watched: give the runtime as a file's path.");
  }
  if (logLevel !== undefined && !LOG_LEVELS.includes(logLevel)) {
    throw new DevNodeError(`The log level is one of ${LOG_LEVELS.join(", ")}, not ${logLevel}.`);
  }
  const wrong = allowOrigins.find((origin) => origin !== "*" && !normalOrigin(origin));
  if (wrong !== undefined) {
    throw new DevNodeError(`"${wrong}" is not an origin. Write one as https://example.com.`);
  }
}

function checkFork(options: DevNodeOptions): void {
  const { fork, forkBlock, forkTimeout, chain, state, loadState, dumpState } = options;
  checkRange("The fork's timeout, in milliseconds,", forkTimeout, 1, DAY_MS);
  if (fork === undefined) {
    if ((forkBlock ?? forkTimeout) === undefined) return;
    throw new DevNodeError("A fork's block or timeout was given, and no URL to fork.");
  }
  if (chain !== undefined) {
    throw new DevNodeError(
      "A chain comes either from a preset or a spec, or from a fork, not both.",
    );
  }
  if ((state ?? loadState ?? dumpState) !== undefined) throw new DevNodeError(NOT_FOR_FORKS);
  checkSource(fork, forkBlock);
}

export function checkSource(url: string, block: number | string | undefined): void {
  // The URL is not repeated, since it may hold a secret.
  if (!/^(ws|http)s?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new DevNodeError(
      "A node's URL is written as ws://127.0.0.1:9944, or with wss, http or https.",
    );
  }
  if (typeof block !== "string") return checkRange("A block's number", block, 0, 2 ** 32 - 1);
  if (/^0x[\da-f]{64}$/i.test(block)) return;
  throw new DevNodeError(`A block is a number, or a hash of 0x and 64 hex digits, not "${block}".`);
}

function checkRange(subject: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new DevNodeError(`${subject} is a whole number from ${least} to ${most}, not ${value}.`);
}
