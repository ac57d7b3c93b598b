import { Log } from "../index";

let maxLevel: u32 = 0;
let records: string[] = [];

function textOf(span: u64): string {
  return String.UTF8.decodeUnsafe(<usize>span, <usize>(span >> 32));
}

export function ext_logging_max_level_version_1(): u32 {
  return maxLevel;
}

export function ext_logging_log_version_1(level: u32, target: u64, message: u64): void {
  records.push(level.toString() + " " + textOf(target) + " " + textOf(message));
}

/** Logs once at each level, and returns what reached a host whose maximum is `level`. */
function receivedAt(level: u32): string {
  maxLevel = level;
  records = [];
  Log.error("a", "é");
  Log.warn("b", "w");
  Log.info("c", "i");
  Log.debug("d", "d");
  Log.trace("e", "t");
  return records.join(", ");
}

describe("Log", () => {
  it("gives the host each level's number, target and message", () => {
    expect(receivedAt(5)).toBe("0 a é, 1 b w, 2 c i, 3 d d, 4 e t");
  });

  it("holds back what is more detailed than the host wants", () => {
    expect(receivedAt(3)).toBe("0 a é, 1 b w, 2 c i");
    expect(receivedAt(1)).toBe("0 a é");
  });

  it("sends nothing when logging is off", () => {
    expect(receivedAt(0)).toBe("");
  });
});
