import type { LogLevel, LogRecord } from "@subsembly/host";
import { describe, expect, it } from "vitest";
import { loadHosted } from "@subsembly/test-support/harness/harness";

const callHosted = await loadHosted(import.meta.dirname, "log");

const LEVELS: LogLevel[] = ["error", "warn", "info", "debug", "trace"];

describe("logging on a host", () => {
  it.each(LEVELS)("sends the levels up to %s, and no other", (logLevel) => {
    const records: LogRecord[] = [];
    const onLog = (record: LogRecord) => records.push(record);
    const { hostCalls } = callHosted("logAtEachLevel", ["naïve 🦀"], { logLevel, onLog });
    const sent = LEVELS.slice(0, LEVELS.indexOf(logLevel) + 1);
    expect(records).toEqual(
      sent.map((level) => ({ level, target: "harness", message: "naïve 🦀" })),
    );
    expect(hostCalls.get("ext_logging_log_version_1")).toBe(sent.length);
  });
});
