// What a Subsembly runtime tells a node of the failures that it contained, in its log, in the
// header's digest and in storage. Other runtimes tell nothing, and so have none.
import { toHex, toUtf8 } from "./bytes.js";
import type { CallOptions, LogRecord } from "./call-options.js";
import { messageOf, RuntimeTrapError, UnreadableMigrationsError } from "./errors.js";
import type { Runtime } from "./runtime.js";
import { Reader } from "./scale.js";
import type { State } from "./storage/state.js";

const LOG_TARGET = "runtime::failure";
const LOG_LINE = /^(\S+) failed: ([^]*?)(?: \(([^()\n]+)\.ts:(\d+)\))?$/;
const FORMAT_VERSION = 1;
const DIGEST_START = toHex(Uint8Array.of(...toUtf8("fail"), FORMAT_VERSION));
const MIGRATIONS_KEY = toUtf8(":subsembly:migrations");
const CHECK_STORAGE = "Subsembly_check_storage";

export interface LoggedFailure {
  /** Such as `Auction.bid`, `Auction.onInitialize` or `transactional`. */
  readonly unit: string;
  readonly message: string;
  /** The module is named by its id, such as `project/assembly/auction`. */
  readonly place?: { readonly module: string; readonly line: number };
}

/** A hook or a migration that a header records as failed. */
export interface FailedHook extends LoggedFailure {
  /** An encoded `DispatchError`. */
  readonly error: Uint8Array;
}

export interface UnfinishedMigration {
  readonly pallet: string;
  readonly toVersion: number;
  readonly hasFailed: boolean;
}

export function failureInLog({ level, target, message }: LogRecord): LoggedFailure | undefined {
  return level === "error" && target === LOG_TARGET ? parseFailure(message) : undefined;
}

/** In one line, with a file of the project named from the project's folder. */
export function failureText({ unit, message, place }: LoggedFailure): string {
  const at = place ? ` (${place.module.replace(/^project\//, "")}.ts:${place.line})` : "";
  return `${unit} failed: ${message}${at}`;
}

/**
 * The failures that a digest records, each with the message and the place that the log gave it.
 * @param others The contents of the digest's items of the kind `Other`.
 */
export function failedHooks(
  others: readonly Uint8Array[],
  logged: readonly LoggedFailure[],
): FailedHook[] {
  const unused = [...logged];
  return others.flatMap((item) => {
    const recorded = readDigestItem(item);
    if (!recorded) return [];
    const at = unused.findIndex(({ unit }) => unit === recorded.unit);
    const [told] = at < 0 ? [] : unused.splice(at, 1);
    return { message: "The runtime logged no cause.", ...told, ...recorded };
  });
}

/** @throws UnreadableMigrationsError */
export function unfinishedMigrations(state: Pick<State, "get">): UnfinishedMigration[] {
  const stored = state.get(MIGRATIONS_KEY);
  if (!stored) return [];
  try {
    const reader = new Reader(stored);
    const version = reader.u8();
    if (version !== FORMAT_VERSION)
      throw new Error(`expected format ${FORMAT_VERSION}, found ${version}`);
    return readList(reader, () => {
      const [pallet, toVersion, failed] = [reader.string(), reader.unsigned(2), reader.u8()];
      // The cursor means something only to its migration.
      reader.bytes();
      return { pallet, toVersion, hasFailed: failed !== 0 };
    });
  } catch (cause) {
    const message = `The list under :subsembly:migrations cannot be read: ${messageOf(cause)}.`;
    throw new UnreadableMigrationsError(message, { cause });
  }
}

/** Whether a migration will take a step in the next block. One behind a failed one never does. */
export function isMigrating(state: Pick<State, "get">): boolean {
  const unfinished = unfinishedMigrations(state);
  const stuck = unfinished.filter(({ hasFailed }) => hasFailed).map(({ pallet }) => pallet);
  return unfinished.some(({ pallet }) => !stuck.includes(pallet));
}

export function hasStorageChecks(runtime: Runtime): boolean {
  return runtime.hasExport(CHECK_STORAGE);
}

/**
 * Runs the pallets' storage checks on the state after a block, and returns those that fail.
 * @throws RuntimeTrapError
 */
export function failedStorageChecks(
  runtime: Runtime,
  state: State,
  options?: CallOptions,
): LoggedFailure[] {
  if (!hasStorageChecks(runtime)) return [];
  const { output, peakPages } = runtime.call(CHECK_STORAGE, new Uint8Array(), state, options);
  try {
    const reader = new Reader(output);
    return readList(reader, () => parseFailure(reader.string()));
  } catch (cause) {
    const reason = `it gave no list of strings: ${messageOf(cause)}`;
    throw new RuntimeTrapError(CHECK_STORAGE, reason, peakPages, { cause });
  }
}

function parseFailure(text: string): LoggedFailure {
  const [, unit = "The runtime", message = text, module, line] = LOG_LINE.exec(text) ?? [];
  return { unit, message, ...(module && { place: { module, line: Number(line) } }) };
}

function readDigestItem(item: Uint8Array): Pick<FailedHook, "unit" | "error"> | undefined {
  const reader = new Reader(item);
  try {
    if (toHex(reader.take(DIGEST_START.length / 2)) !== DIGEST_START) return undefined;
    return { unit: `${reader.string()}.${reader.string()}`, error: reader.take(reader.remaining) };
  } catch {
    // Any pallet may put bytes of its own in the digest.
    return undefined;
  }
}

/** It allocates for the items that are there, whatever the count claims. */
function readList<T>(reader: Reader, read: () => T): T[] {
  const items: T[] = [];
  for (let left = reader.compact(); left > 0; left--) items.push(read());
  return items;
}
