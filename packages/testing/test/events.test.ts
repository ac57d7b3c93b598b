import { expect, test } from "vitest";
import { alice, bob, hex } from "../dist/index.js";
import { shared } from "./notes.js";

const chain = shared.fork();
chain.dispatch(alice, "Notes.writeNote", "a");
chain.dispatch("Root", "Notes.report", 4);
chain.dispatch(bob, "Notes.writeNote", "b");

test("events are listed by name, as their fields", () => {
  expect(chain.events("Notes.Written")).toEqual([
    { who: alice, noteText: hex("a") },
    { who: bob, noteText: hex("b") },
  ]);
  expect(chain.events("System.CodeUpdated")).toEqual([]);
  expect(() => chain.events("Notes.Writen")).toThrow('Did you mean "Notes.Written"?');
});

test("an event is asserted by its name, or with its fields in any form", () => {
  expect(() => chain.assertEmitted("Notes.Written")).not.toThrow();
  expect(() => chain.assertEmitted("Notes.Written", { who: bob, noteText: "b" })).not.toThrow();
  expect(() => chain.assertEmitted("Notes.Counted", [4n])).not.toThrow();
});

test("an event that is not there is shown beside those that are", () => {
  expect(() => chain.assertEmitted("Notes.Counted", { count: 5 })).toThrow(
    "Expected the event { 'Notes.Counted': { count: 5 } }, but the block has { 'Notes.Counted': { count: 4 } }.",
  );
  expect(() => chain.assertEmitted("System.CodeUpdated")).toThrow(
    "the block has Notes.Written, Notes.Counted.",
  );
  expect(() => chain.assertEmitted("Notes.Counted", { cont: 4 })).toThrow('no field "cont"');
});
