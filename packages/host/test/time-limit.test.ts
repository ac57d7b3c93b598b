import { expect, test } from "vitest";
import { toUtf8 } from "../src/bytes.js";
import { Overlay, RuntimeTrapError, State, withTimeLimit } from "../src/index.js";
import { keysOf, NOTHING, runtimeOf, span } from "./kit.js";

const WRITE = `(call $storage_start_transaction) (call $storage_set ${span(0, 1)} ${span(0, 1)})`;

test.for([
  ["makes no host call", ""],
  ["calls the host", `(drop (call $storage_exists ${span(0, 1)}))`],
])("a loop that %s is stopped and undone, and the runtime can be called again", ([, step]) => {
  const loop = `(if (local.get $length) (then ${WRITE} (loop ${step} (br 0))))`;
  const runtime = runtimeOf(`${loop} ${span(0, 2)}`);
  const overlay = new Overlay(State.empty);
  overlay.set(toUtf8("kept"), NOTHING);

  const looping = () => withTimeLimit(50, () => runtime.call("run", Uint8Array.of(1), overlay));

  expect(looping).toThrow(RuntimeTrapError);
  expect(looping).toThrow("run trapped: it ran past the time limit of 50 ms");
  expect(keysOf(overlay)).toEqual(["kept"]);
  expect(() => overlay.commitTransaction()).toThrow("no open transaction");
  expect(withTimeLimit(60_000, () => runtime.call("run", NOTHING, overlay)).output).toHaveLength(2);
});

test("an error from inside a limit passes through as it is", () => {
  const error = new Error("mine");
  const throwing = () => {
    throw error;
  };
  expect(() => withTimeLimit(60_000, () => withTimeLimit(60_000, throwing))).toThrow(error);
});
