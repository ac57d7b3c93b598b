// The lines that the node prints as it runs.
import {
  Names,
  NO_BYTES,
  shortened,
  type AuthoredBlock,
  type ForkError,
  type Hex,
} from "@subsembly/chain/internal";
import type { LogRecord, State } from "@subsembly/host";
import { failureInLog, failureText, unfinishedMigrations } from "@subsembly/host/internal";
import type { LoggedFailure } from "@subsembly/host/internal";
import type { NodeExecutor } from "../chain/node-executor.js";
import type { Block } from "../database/database.js";
import { messageOf } from "../errors.js";

export type Log = (line: string) => void;

/** Text from a runtime or a chain spec must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

export function runtimeLogLine(record: LogRecord): string {
  const { level, target, message } = record;
  const failure = failureInLog(record);
  return printable(failure ? failureText(failure) : `[${level} ${target}] ${message}`);
}

/** @throws InvalidRuntimeError */
export function runtimeName(executor: NodeExecutor, state: State): string {
  const { specName, specVersion } = executor.version(state);
  const substitute = executor.substituteAt(state);
  const note = substitute ? `, as substituted from block #${substitute.from}` : "";
  return `${specName} ${specVersion}${note}`;
}

/** Each text once, with its count if it came more often. */
function tally(texts: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return Array.from(counts, ([text, count]) => (count > 1 ? `${count} × ${text}` : text));
}

export class Reporter {
  constructor(
    private readonly executor: NodeExecutor,
    private readonly log: Log | undefined,
  ) {}

  say(line: string): void {
    this.log?.(printable(line));
  }

  dropped(hash: Hex, reason: string): void {
    this.say(`Dropped transaction ${shortened(hash)}: ${reason}`);
  }

  failed(failures: readonly LoggedFailure[]): void {
    const counts = tally(failures.map(failureText));
    for (const line of counts) this.say(`  ${line}`);
  }

  forked({ message }: ForkError, stops: boolean): void {
    const stop = stops ? ", and the node makes no more by itself until a block passes" : "";
    this.say(`${message}\nThe block was not kept${stop}.`);
  }

  /** @param newCode The block's state, if other code runs there. */
  moved(verb: string, { number, hash }: Block, newCode: State | undefined): void {
    this.say(`${verb} #${number} ${shortened(hash)}`);
    if (newCode && this.log) this.say(this.upgrade(newCode));
  }

  sealed({ number, hash }: Block, authored: AuthoredBlock<unknown>, hasNewCode: boolean): void {
    if (!this.log) return;
    this.say(`#${number} ${shortened(hash)}  ${this.contents(authored)}`);
    this.failed(authored.failures);
    for (const line of this.migrations(authored.state)) this.say(`  ${line}`);
    if (hasNewCode) this.say(this.upgrade(authored.state));
  }

  private migrations(state: State): string[] {
    try {
      return unfinishedMigrations(state).map(({ pallet, toVersion, hasFailed }) => {
        const wait = hasFailed ? "failed, and waits for an upgrade" : "goes on in the next block";
        return `${pallet} takes no calls: its migration to version ${toVersion} ${wait}`;
      });
    } catch (error) {
      return [messageOf(error)];
    }
  }

  private upgrade(state: State): string {
    try {
      return `The runtime is now ${runtimeName(this.executor, state)}`;
    } catch (error) {
      return `The new code cannot run. ${messageOf(error)}`;
    }
  }

  private contents(authored: AuthoredBlock<unknown>): string {
    const count = authored.results.length;
    if (count === 0) return "no transactions";
    try {
      return tally(this.calls(authored)).join(", ");
    } catch (error) {
      return `${count} in all, which the metadata does not describe: ${messageOf(error)}`;
    }
  }

  private calls({ base, state, extrinsics, inherents, results }: AuthoredBlock<unknown>): string[] {
    const names = new Names(this.executor.metadata(base));
    let innerErrors: Map<number, string> | undefined;
    return results.map((output, position) => {
      const index = inherents + position;
      const [call, result] = [names.call(extrinsics[index] ?? NO_BYTES), names.result(output)];
      if (result !== "ok" || !call.endsWith(")")) return `${call}: ${result}`;
      innerErrors ??= names.errorsInEvents(state);
      const inner = innerErrors.get(index);
      return inner ? `${call}: ok, but inside it ${inner}` : `${call}: ok`;
    });
  }
}
