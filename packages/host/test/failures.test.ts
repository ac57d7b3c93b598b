import { describe, expect, test } from "vitest";
import { concat, toUtf8 } from "../src/bytes.js";
import { Runtime, RuntimeTrapError, State } from "../src/index.js";
import {
  failedHooks,
  failedStorageChecks,
  failureInLog,
  failureText,
  isMigrating,
  unfinishedMigrations,
} from "../src/internal.js";
import { encodeBytes } from "../src/scale.js";
import { compile, entry, HEAP_BASE, MEMORY, runtimeOf, span } from "./kit.js";

const text = (value: string) => encodeBytes(toUtf8(value));
const logged = (message: string) =>
  failureInLog({ level: "error", target: "runtime::failure", message });

describe("a line of the log", () => {
  test("gives the unit, the message and the place", () => {
    const failure = logged("Pot.split failed: No (more)\nroom. (project/assembly/pot.ts:12)");
    expect(failure).toEqual({
      unit: "Pot.split",
      message: "No (more)\nroom.",
      place: { module: "project/assembly/pot", line: 12 },
    });
    expect(failureText(failure)).toBe("Pot.split failed: No (more)\nroom. (assembly/pot.ts:12)");
  });

  test("may have no place, or no known form", () => {
    expect(logged("transactional failed: x (y)")).toEqual({
      unit: "transactional",
      message: "x (y)",
    });
    expect(logged("Odd.")).toEqual({ unit: "The runtime", message: "Odd." });
  });

  test("is no failure under another target or level", () => {
    const message = "Pot.split failed: No.";
    expect(failureInLog({ level: "error", target: "pot", message })).toBeUndefined();
    expect(failureInLog({ level: "info", target: "runtime::failure", message })).toBeUndefined();
  });
});

test("a digest's failures are matched with the log in order, and other items are passed over", () => {
  const item = (version: number, ...rest: Uint8Array[]) =>
    concat([toUtf8("fail"), Uint8Array.of(version), ...rest]);
  const hook = item(1, text("Pot"), text("onIdle"), Uint8Array.of(8, 1));
  const others = [
    toUtf8("fa"),
    item(2, text("A"), text("b")),
    item(1, text("Pot")),
    hook,
    hook,
    hook,
  ];
  const log = ["Pot.split failed: A.", "Pot.onIdle failed: B.", "Pot.onIdle failed: C."];

  expect(failedHooks(others, log.map(logged))).toEqual(
    ["B.", "C.", "The runtime logged no cause."].map((message) => ({
      unit: "Pot.onIdle",
      message,
      error: Uint8Array.of(8, 1),
    })),
  );
});

describe("the list of migrations", () => {
  const holding = (...parts: Uint8Array[]) =>
    State.empty.with([[toUtf8(":subsembly:migrations"), concat(parts)]]);
  const migration = (pallet: string, failed: number) =>
    concat([text(pallet), Uint8Array.of(2, 1, failed), text("cursor")]);

  test("says which are unfinished, and whether any goes on", () => {
    const both = holding(Uint8Array.of(1, 8), migration("Pot", 1), migration("Pan", 0));
    expect(unfinishedMigrations(both)).toEqual([
      { pallet: "Pot", toVersion: 258, hasFailed: true },
      { pallet: "Pan", toVersion: 258, hasFailed: false },
    ]);
    const stuck = holding(Uint8Array.of(1, 4), migration("Pot", 1));
    expect([both, stuck, State.empty].map(isMigrating)).toEqual([true, false, false]);
  });

  test.each([
    [[2, 0], "expected format 1, found 2"],
    [[1, 0xfe, 0xff, 0xff, 0xff], "expected 1 bytes at offset 5"],
  ])("is refused as %o", (bytes, cause) => {
    expect(() => unfinishedMigrations(holding(Uint8Array.from(bytes)))).toThrow(
      `The list under :subsembly:migrations cannot be read: ${cause}`,
    );
  });
});

test("a runtime may have no storage checks, and one whose checks give no list is at fault", () => {
  expect(failedStorageChecks(runtimeOf(span(0, 0)), State.empty)).toEqual([]);
  const mute = new Runtime(
    compile(MEMORY + HEAP_BASE + entry("Subsembly_check_storage", span(0, 0))),
  );
  expect(() => failedStorageChecks(mute, State.empty)).toThrow(RuntimeTrapError);
});
