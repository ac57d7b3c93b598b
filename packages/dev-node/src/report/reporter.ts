// The lines that the node prints as it runs.
import type { LogRecord, State } from "@subsembly/host";
import type { AuthoredBlock } from "../chain/author.js";
import { codeHashOf, type Executor } from "../chain/executor.js";
import { EVENTS } from "../chain/keys.js";
import type { Block } from "../database/database.js";
import { messageOf } from "../errors.js";
import { NO_BYTES, shortened, type Hex } from "../hex.js";
import { Recent } from "../recent.js";
import { Names } from "./names.js";

export type Log = (line: string) => void;

/** Text from a runtime or a chain spec must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

export function runtimeLogLine({ level, target, message }: LogRecord): string {
  return printable(`[${level} ${target}] ${message}`);
}

export class Reporter {
  private readonly names = new Recent<Hex, Names>(1);

  constructor(
    private readonly executor: Executor,
    private readonly log: Log | undefined,
  ) {}

  say(line: string): void {
    this.log?.(printable(line));
  }

  dropped(hash: Hex, reason: string): void {
    this.say(`Dropped transaction ${shortened(hash)}: ${reason}`);
  }

  reverted({ number, hash }: Block): void {
    this.say(`Reverted to #${number} ${shortened(hash)}`);
  }

  sealed({ number, hash }: Block, authored: AuthoredBlock<unknown>, hasNewCode: boolean): void {
    if (!this.log) return;
    this.say(`#${number} ${shortened(hash)}  ${this.contents(authored)}`);
    if (hasNewCode) this.say(this.upgrade(authored.state));
  }

  private upgrade(state: State): string {
    try {
      const { specName, specVersion } = this.executor.version(state);
      return `The runtime is now ${specName} ${specVersion}`;
    } catch (error) {
      return `The new code cannot run. ${messageOf(error)}`;
    }
  }

  private contents(authored: AuthoredBlock<unknown>): string {
    const count = authored.results.length;
    if (count === 0) return "no transactions";
    try {
      const counts = new Map<string, number>();
      for (const call of this.calls(authored)) counts.set(call, (counts.get(call) ?? 0) + 1);
      return Array.from(counts, ([call, n]) => (n > 1 ? `${n} × ${call}` : call)).join(", ");
    } catch (error) {
      return `${count} in all, which the metadata does not describe: ${messageOf(error)}`;
    }
  }

  private calls({ base, state, extrinsics, inherents, results }: AuthoredBlock<unknown>): string[] {
    const names = this.names.get(
      codeHashOf(base),
      () => new Names(this.executor.call(base, "Metadata_metadata")),
    );
    let innerErrors: Map<number, string> | undefined;
    return results.map((output, position) => {
      const index = inherents + position;
      const [call, result] = [names.call(extrinsics[index] ?? NO_BYTES), names.result(output)];
      if (result !== "ok" || !call.endsWith(")")) return `${call}: ${result}`;
      innerErrors ??= names.errorsInEvents(state.get(EVENTS) ?? Uint8Array.of(0));
      const inner = innerErrors.get(index);
      return inner ? `${call}: ok, but inside it ${inner}` : `${call}: ok`;
    });
  }
}
