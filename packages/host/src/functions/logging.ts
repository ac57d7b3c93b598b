import { fromUtf8 } from "../bytes.js";
import type { LogLevel } from "../call-options.js";
import type { CallContext, HostFunctions, Span } from "./call-context.js";

const LEVELS: readonly LogLevel[] = ["error", "warn", "info", "debug", "trace"];

/** How many levels are passed on. */
function maxLevel({ options }: CallContext): number {
  return options.onLog ? LEVELS.indexOf(options.logLevel ?? "info") + 1 : 0;
}

function log(context: CallContext, level: LogLevel, target: string, message: string): void {
  if (level === "error") context.lastErrorLog = message;
  if (LEVELS.indexOf(level) < maxLevel(context))
    context.options.onLog?.({ level, target, message });
}

export const loggingFunctions: HostFunctions = {
  ext_logging_log_version_1: {
    signature: "(i32, i64, i64)",
    run(context, index: number, target: Span, message: Span) {
      const level = LEVELS[index];
      if (!level) throw new Error(`expected a log level from 0 to 4, found ${index}`);
      log(context, level, fromUtf8(context.view(target)), fromUtf8(context.view(message)));
    },
  },
  ext_logging_max_level_version_1: { signature: "() -> i32", run: maxLevel },
  ext_misc_print_num_version_1: {
    signature: "(i64)",
    run(context, value: bigint) {
      log(context, "debug", "runtime", BigInt.asUintN(64, value).toString());
    },
  },
  ext_misc_print_utf8_version_1: {
    signature: "(i64)",
    run(context, text: Span) {
      log(context, "debug", "runtime", fromUtf8(context.view(text)));
    },
  },
  ext_misc_print_hex_version_1: {
    signature: "(i64)",
    run(context, data: Span) {
      log(context, "debug", "runtime", context.hex(data));
    },
  },
  ext_panic_handler_abort_on_panic_version_1: {
    signature: "(i64)",
    run(context, message: Span) {
      context.panicMessage = new TextDecoder().decode(context.view(message));
      throw new Error(context.panicMessage);
    },
  },
};
