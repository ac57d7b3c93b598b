import { AccountId, Bytes, codecOf, transactional, u128 } from "@subsembly/core-support";
import { Notes, NotesConfig, NotesStorageEntries as Stored } from "./assembly/notes";

function write(byte: u8, length: u32): bool {
  return !Notes.writeNote(AccountId.from(Bytes.repeat(byte, 32)), Bytes.repeat(1, length)).failed;
}

test("settings, genesis and codecs are bound", () => {
  expect(NotesConfig.maxLength()).toBe(5);
  expect(Stored.Total().get() == u128.from(3)).toBe(true);
  expect(codecOf<u16>().encode(258).toHex()).toBe("0x0201");
});

describe("a group", () => {
  beforeAll(() => expect(write(1, 1)).toBe(true));
  beforeEach(() => expect(write(2, 1)).toBe(true));

  test("writes, more than the first memory holds", () => {
    expect(write(3, 300_000)).toBe(false);
    expect(Stored.NoteOf().get(AccountId.from(Bytes.repeat(3, 32))).value.length).toBe(300_000);
  });

  test("keeps only what its set-up wrote", () => expect(Stored.NoteOf().count()).toBe(2));
});

test("the group leaves nothing behind", () => expect(Stored.NoteOf().count()).toBe(0));

test("a set goes by content, and transactional contains and undoes a failure", () => {
  expect(new Set<u128>().add(u128.from(7)).add(u128.from(7)).size).toBe(1);
  expect(transactional(() => assert(!write(1, 1))).failed).toBe(true);
  expect(Stored.NoteOf().count()).toBe(0);
});

test("dividing", () => expect(1 / Stored.NoteOf().count()).toBe(0));

test("wrong", () => expect(Stored.NoteOf().count()).toBe(9));

test("trapping", () => expect(Stored.Kept().get().value.flag).toBe(true));

describe("broken", () => {
  beforeAll(() => expect(1).toBe(2));
  test("never runs", () => expect(1).toBe(1));
});
