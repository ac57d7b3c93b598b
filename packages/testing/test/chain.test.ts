import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { account, alice, bob, CallError, hex, testChain, TrapError } from "../dist/index.js";
import { directory, pallets, shared } from "./notes.js";

const chain = shared.fork();
beforeEach(() => chain.reset());

const terms = (signer, more = {}) => ({
  signer,
  extensions: { CheckPassword: { value: [42] } },
  ...more,
});

describe("dispatching", () => {
  test("a call writes typed storage, and returns its own events and cost", () => {
    chain.dispatch(bob, "Notes.writeNote", "first");
    expect(chain.dispatch(alice, "Notes.writeNote", "hi")).toEqual({
      error: null,
      events: [{ "Notes.Written": { who: alice, noteText: hex("hi") } }],
      actualWeight: { refTime: 2n, proofSize: 0n },
      paysFee: true,
    });
    expect(chain.events()).toHaveLength(2);
    expect(chain.storage("Notes.NoteOf", alice)).toBe("0x6869");
    expect(chain.storage("Notes.CounterForNoteOf")).toBe(2);
    expect(chain.api("NotesApi.lengthOf", bob)).toBe(5);
    expect(chain.logs[0]).toEqual({
      level: "info",
      target: "notes",
      message: "A note was written.",
    });
  });

  test("a view function is called by its name, on the state so far", () => {
    chain.dispatch(bob, "Notes.writeNote", "first");
    expect(chain.view("Notes.noteOf", bob)).toBe(hex("first"));
    expect(chain.view("Notes.noteOf", alice)).toBeNull();
    expect(() => chain.view("Notes.notOf", bob)).toThrow('Did you mean "Notes.noteOf"?');
  });

  test("a failed call throws its error's name, and its writes are undone", () => {
    const write = () => chain.dispatch(alice, "Notes.writeNote", "far too long");
    expect(write).toThrow(new CallError("Notes.writeNote", "Notes.TooLong"));
    chain.assertFails("Notes.TooLong", write);
    expect(chain.storage("Notes.NoteOf", alice)).toBeNull();
  });

  test("any origin can call: Root, None and a pallet's own", () => {
    chain.assertFails("BadOrigin", () => chain.dispatch("None", "System.setHeapPages", 9));
    chain.assertFails("BadOrigin", () => chain.dispatch("Root", "Notes.vote"));
    chain.dispatch("Root", "System.setStorage", [["key", "value"]]);
    expect(chain.rawStorage("key")).toBe(hex("value"));
    const { events } = chain.dispatch({ "Notes.Committee": { votes: 3 } }, "Notes.vote");
    expect(events).toEqual([{ "Notes.Counted": { count: 3 } }]);
  });

  test("assertFails objects to a success, another error, a change and an unknown name", () => {
    const write = (text) => () => chain.dispatch(alice, "Notes.writeNote", text);
    expect(() => chain.assertFails("Notes.TooLong", write("ok"))).toThrow("but the call succeeded");
    expect(() => chain.assertFails("BadOrigin", write("far too long"))).toThrow(
      "but got Notes.TooLong",
    );
    expect(() =>
      chain.assertFails("Notes.TooLong", () => [write("a")(), write("far too long")()]),
    ).toThrow(/it also changed .*Notes.NoteOf/);
    expect(() => chain.assertFails("Notes.ToLong", write("ok"))).toThrow(
      'Did you mean "Notes.TooLong"?',
    );
  });

  test("a fork and its parent do not see each other's writes", () => {
    chain.dispatch(alice, "Notes.writeNote", "a");
    const fork = chain.fork();
    fork.dispatch(alice, "Notes.writeNote", "b");
    expect(chain.storage("Notes.NoteOf", alice)).toBe(hex("a"));
    chain.reset();
    fork.reset();
    expect(chain.stateRoot).toBe(shared.stateRoot);
    expect(fork.storage("Notes.NoteOf", alice)).toBe(hex("a"));
  });
});

describe("a trap", () => {
  const source = readFileSync(`${directory}/assembly/notes.ts`, "utf8").split("\n");

  test.each([
    [0, "assert(way != 0", "It was asked to crash."],
    [1, "if (way == 1)", "Option"],
    [2, "if (way == 2)", "Index out of range"],
    [3, "if (way == 3)", "divide by zero"],
  ])("of kind %i names the author's line, and changes nothing", (way, code, message) => {
    const place = `assembly/notes.ts:${source.findIndex((line) => line.includes(code)) + 1}`;
    let error;
    try {
      chain.dispatch(alice, "Notes.crash", way);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(TrapError);
    expect(error.message).toMatch(
      new RegExp(`^Notes.crash trapped: .*${message}.* \\(${place}\\)$`),
    );
    expect(error.stack.split("\n")[1]).toContain(`at ${directory}/${place}:`);
    expect(chain.stateRoot).toBe(shared.stateRoot);
  });
});

describe("transactions", () => {
  test("a signed one passes the extensions and raises the nonce, even if its call fails", () => {
    const { events } = chain.send(terms(alice), "System.remark", new Uint8Array(300));
    expect(events.flatMap(Object.keys)).toEqual(["System.ExtrinsicSuccess"]);
    const failed = chain.trySend(terms(alice), "Notes.writeNote", "far too long");
    expect(failed.error).toBe("Notes.TooLong");
    expect(failed.events[0]["System.ExtrinsicFailed"].dispatchError).toBe("Notes.TooLong");
    expect(chain.storage("System.Account", alice).nonce).toBe(2);
    expect(chain.nextBlock().extrinsics).toHaveLength(2);
  });

  test("a refused one changes nothing", () => {
    const send = (sender) => () => chain.send(sender, "System.remark", "");
    chain.assertFails("Invalid.Future", send(terms(alice, { nonce: 1 })));
    chain.assertFails("Invalid.Payment", send(terms(account("Nobody"))));
    chain.assertFails("Invalid.UnknownOrigin", send(terms("None")));
    chain.assertFails(
      "Invalid.Call",
      send({ signer: alice, extensions: { CheckPassword: { value: [1] } } }),
    );
    chain.assertFails({ "Invalid.Custom": 9 }, () => chain.send("None", "Notes.report", 0));
    expect(send(alice)).toThrow("The kit does not know what CheckPassword needs.");
    expect(send("Root")).toThrow("Use dispatch for other origins.");
    expect(send(terms(hex(new Uint8Array(32))))).toThrow("The kit has no key for");
  });

  test("the pool's judgement can be read, and writes nothing", () => {
    expect(chain.validate(chain.sign("None", "Notes.report", 5)).priority).toBe(5n);
    const later = chain.validate(chain.sign(terms(alice, { nonce: 1 }), "System.remark", ""));
    expect(later.requires).toHaveLength(1);
    chain.assertFails("Invalid.Custom", () =>
      chain.validate(chain.sign("None", "Notes.report", 0)),
    );
    expect(chain.stateRoot).toBe(shared.stateRoot);
  });
});

describe("blocks", () => {
  test("each is the child of the last, and starts with no events", () => {
    chain.dispatch(alice, "Notes.writeNote", "a");
    const [first, second] = chain.advance(2);
    expect([first.events.length, second.events.length]).toEqual([1, 0]);
    expect(second.header).toMatchObject({ number: 2, parentHash: first.hash });
    expect(chain.blockNumber).toBe(3);
    expect(() => chain.advance(-1)).toThrow("advance takes a count of blocks, and got -1.");
  });

  test("the author's digests reach the header", () => {
    chain.nextBlock({ digests: { test: "0x01" } });
    expect(chain.nextBlock().header.digest.logs).toEqual([{ PreRuntime: [hex("test"), "0x01"] }]);
  });

  test("inherent data is given to every block, or to one", () => {
    const fed = chain.restart({ inherentData: { notecoun: "a" } });
    const blocks = [fed.nextBlock({ inherentData: { notecoun: "abc" } }), ...fed.advance(2)];
    expect(blocks.map(({ events }) => events[0]["Notes.Counted"].count)).toEqual([1, 3, 1]);
  });

  test("an offchain worker sees the block, keeps local storage, and submits", () => {
    chain.dispatch(alice, "Notes.writeNote", "a");
    const [submitted, ...more] = chain.runOffchainWorkers();
    expect([submitted.call, more]).toEqual([{ "Notes.report": { count: 1 } }, []]);
    expect(chain.offchainStorage("last")).toBe("0x01000000");
    expect(chain.send(submitted).events[0]).toEqual({ "Notes.Counted": { count: 1 } });
  });
});

describe("other builds", () => {
  test("a project's own config, settings and presets are opened as they are", async () => {
    const own = await testChain({ directory, preset: "small" });
    expect(own.constant("Notes.MaxLength")).toBe(5);
    expect(own.storage("Notes.Total")).toBe(3n);
    expect(own.api("Core.version")).toMatchObject({ specName: "notes", specVersion: 7 });
    own.assertFails("System.CallFiltered", () => own.dispatch(alice, "Notes.mark", 1, "a"));
    own.dispatch("Root", "Notes.mark", 1, "a");
  });

  test("an upgrade keeps storage and runs the new code's hooks", async () => {
    chain.dispatch(alice, "Notes.writeNote", "a");
    await chain.upgrade({ settings: "./assembly/runtime.ts" });
    expect(chain.storage("Notes.Total")).toBe(5n);
    expect(chain.storage("Notes.NoteOf", alice)).toBe(hex("a"));
    chain.send(terms(alice), "System.remark", "");

    const { code } = chain;
    chain.reset();
    chain.dispatch("Root", "System.setCode", code);
    expect(chain.constant("Notes.MaxLength")).toBe(8);
    chain.nextBlock();
    expect(chain.constant("Notes.MaxLength")).toBe(5);
  });

  test("genesis keeps every digit of a default and of a patch", () => {
    expect(chain.storage("Notes.Total")).toBe(2n ** 128n - 1n);
    const total = 2n ** 100n + 1n;
    expect(chain.restart({ genesis: { notes: { total } } }).storage("Notes.Total")).toBe(total);
  });

  test.each([
    [{ pallet: {} }, 'testChain has no option "pallet". Did you mean "pallets"?'],
    [{ extensions: ["CheckNonc"] }, 'Did you mean "CheckNonce"?'],
    [{ settings: "./nowhere" }, "There is no file nowhere.ts inside"],
    [{ pallets: { Notes: "@subsembly/pallet-none" } }, "@subsembly/pallet-none is not installed"],
  ])("the options %o are refused", async (options, message) => {
    await expect(testChain({ directory, pallets, ...options })).rejects.toThrow(message);
  });

  test.each([
    [{ genesis: { note: {} } }, 'Did you mean "notes"?'],
    [{ genesis: { notes: { total: -1 } } }, "Invalid genesis config: notes.total"],
    [{ genesis: { notes: { total: 0.5 } } }, "genesis.notes.total cannot be 0.5."],
    [{ preset: "dev" }, 'The runtime has no preset "dev".'],
  ])("the genesis %o is refused", (options, message) => {
    expect(() => chain.restart(options)).toThrow(message);
  });
});
