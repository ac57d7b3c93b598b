// Which of the runtime's logs are printed. A client can change that while the node runs.
import type { LogLevel, LogRecord } from "@subsembly/host";
import type { NodeExecutor } from "../chain/node-executor.js";
import { runtimeLogLine, type Log } from "./reporter.js";

/** In the order of Chopsticks' numbers. */
export const LEVELS = ["off", "error", "warn", "info", "debug", "trace"] as const;
export type Level = (typeof LEVELS)[number];

export class RuntimeLog {
  /** By the start of a target. The empty one is for all others. */
  private readonly levels = new Map<string, number>();

  constructor(
    private readonly executor: NodeExecutor,
    private readonly log: Log | undefined,
    private readonly initial: LogLevel = "info",
  ) {
    this.reset();
  }

  reset(level: Level = this.initial): void {
    this.levels.clear();
    this.set("", level);
  }

  set(target: string, level: Level): void {
    this.levels.set(target, LEVELS.indexOf(level));
    // A contained failure is reported through the log, whatever is printed.
    const logLevel = LEVELS[Math.max(1, ...this.levels.values())] as LogLevel;
    this.executor.setLogging({ logLevel, onLog: this.log && ((record) => this.print(record)) });
  }

  private print(record: LogRecord): void {
    const [, level = 0] =
      [...this.levels]
        .filter(([target]) => record.target.startsWith(target))
        .sort(([left], [right]) => right.length - left.length)[0] ?? [];
    if (LEVELS.indexOf(record.level) <= level) this.log?.(runtimeLogLine(record));
  }
}
