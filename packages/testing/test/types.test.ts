import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { Metadata } from "@subsembly/chain/internal";
import ts from "typescript";
import { afterAll, describe, expect, test, vi } from "vitest";
import { alice, testChain } from "../dist/index.js";
import { writeTypes } from "../dist/types/write.js";
import { directory, shared } from "./notes.js";

const project = fs.mkdtempSync(join(tmpdir(), "subsembly-types-"));
afterAll(() => fs.rmSync(project, { recursive: true }));
fs.writeFileSync(join(project, "package.json"), '{ "type": "module" }');
fs.mkdirSync(join(project, "node_modules/@subsembly"), { recursive: true });
const kit = join(project, "node_modules/@subsembly/testing");
fs.symlinkSync(join(import.meta.dirname, ".."), kit, "junction");

const metadataOf = (chain) =>
  new Metadata(Buffer.from(chain.api("Metadata.metadataAtVersion", 16).slice(2), "hex"));
const filesIn = (root) =>
  fs.readdirSync(join(root, "build/types")).map((name) => join(root, "build/types", name));
const brittle = await testChain({
  directory: join(import.meta.dirname, "strict"),
  pallets: { Brittle: "./assembly/brittle" },
});
const notesTypes = filesIn(directory).filter((file) => /Notes\.\w+\.d\.ts$/.test(file));

const FILE = join(project, "some.test.ts");
const HEAD = `import { alice, bob, hex, testChain, type ChainOptions, type TestChain } from "@subsembly/testing";
declare const directory: string;
type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const chain = await testChain({ directory, pallets: { Notes: "./assembly/notes" }, accounts: [alice] });
`;
const open = { files: [], text: "", version: 0 };
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    strict: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE, ...open.files],
  getScriptVersion: (file) => (file.startsWith(project) ? String(open.version) : ""),
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(file === FILE ? open.text : (ts.sys.readFile(file) ?? "")),
});

/** The text that an editor underlines in this code and in the declarations, with each reason. */
function underlined(code, files = notesTypes, checksFiles = files !== notesTypes) {
  Object.assign(open, { files, text: HEAD + code, version: open.version + 1 });
  return [FILE, ...(checksFiles ? files : [])]
    .flatMap((file) => [
      ...editor.getSyntacticDiagnostics(file),
      ...editor.getSemanticDiagnostics(file),
    ])
    .map(({ file, start, length, messageText }) => ({
      text: file.text.slice(start, start + length),
      reason: ts.flattenDiagnosticMessageText(messageText, " "),
    }));
}

const SAMPLE = `{ flag: true, small: -1, large: 5, packed: 6n, text: "a", data: new Uint8Array(1),
  owner: bob, mood: "Calm", marks: ["Blank", { Line: [1, 2] }, { Line: { fromX: 1, toX: 2n } }],
  pair: [1, 2], maybe: null, twice: { Some: null }, result: "Ok" }`;

describe("with the types that testChain wrote", () => {
  test("a right test has no error, and each value has its exact type", () => {
    const code = `
      const { events, actualWeight } = chain.dispatch(alice, "Notes.writeNote", "a");
      chain.dispatch("Root", "Notes.keep", ${SAMPLE});
      chain.dispatch({ "Notes.Committee": { votes: 3 } }, "Notes.vote");
      chain.dispatch("${alice}", "Notes.vote");
      chain.dispatch(new Uint8Array(32), "Notes.vote");
      for (const origin of ["Root", "None", alice]) chain.tryDispatch(origin, "Notes.vote");
      chain.send({ signer: alice, tip: 1 }, "Notes.writeNote", hex("a"));
      chain.trySend(chain.sign("None", "Notes.report", 1));
      chain.runOffchainWorkers().forEach((each) => chain.send(each));
      chain.assertFails("Notes.TooLong", () => {});
      chain.assertFails("Invalid.Custom", () => {});
      chain.assertFails({ "Invalid.Custom": 9 }, () => {});
      chain.assertEmitted("Notes.Written", { who: alice, noteText: "a" });
      chain.setStorage("Notes.Grid", 1, "a", undefined);
      chain.setStorage("Notes.Kept", chain.storage("Notes.Kept")!);
      const got = {
        total: chain.fork().storage("Notes.Total"),
        note: chain.restart({}).storage("Notes.NoteOf", alice),
        maybe: chain.storage("Notes.Kept")!.maybe,
        grid: chain.entries("Notes.Grid", 1),
        limit: chain.constant("Notes.MaxLength"),
        view: chain.view("Notes.noteOf", alice),
        api: chain.api("NotesApi.lengthOf", alice),
        counts: chain.events("Notes.Counted"),
        time: actualWeight?.refTime,
        height: chain.nextBlock().header.number,
        priority: chain.validate(chain.sign("None", "Notes.report", 1)).priority,
        writers: events.map((each) => typeof each === "object" && each["Notes.Written"]?.who),
      };
      true satisfies Is<typeof got, {
        total: bigint; note: string | null; maybe: number | null; grid: [number, string, boolean][];
        limit: number; view: string | null; api: number; counts: { count: number }[];
        time: bigint | undefined; height: number; priority: bigint;
        writers: (string | false | undefined)[];
      }>;
      const loose: TestChain = chain;
      loose.dispatch("Root", "Later.call", loose.storage("Later.Item").field);`;
    expect(underlined(code, notesTypes, true)).toEqual([]);
  });

  const typos = [
    ['chain.dispatch(alice, "Notes.writNote", "a")', '"Notes.writNote"'],
    ['chain.tryDispatch(alice, "Note.vote")', '"Note.vote"'],
    ['chain.send(alice, "Notes.reprot", 1)', '"Notes.reprot"'],
    ['chain.sign(alice, "Notes.report", "1")', '"1"'],
    ['chain.trySend(alice, "Notes.mark", "a", 1)', '"a"'],
    ['chain.dispatch(alice, "Notes.mark", 1)', "dispatch"],
    ['chain.dispatch(alice, "Notes.vote", 1)', "1"],
    ['chain.dispatch("root", "Notes.vote")', '"root"'],
    ['chain.send("Root", "Notes.vote")', '"Root"'],
    ['chain.dispatch({ "Notes.Committee": { vote: 1 } }, "Notes.vote")', "vote"],
    [`chain.dispatch(alice, "Notes.keep", ${SAMPLE.replace("Calm", "Clam")})`, "mood"],
    [`chain.dispatch(alice, "Notes.keep", ${SAMPLE.replace("flag", "flags")})`, "flags"],
    ['chain.storage("Notes.Totl")', '"Notes.Totl"'],
    ['chain.storage("Notes.NoteOf")', "storage"],
    ['chain.storageKey("Notes.Grid", 1, 2)', "2"],
    ['chain.storage("Notes.Kept")?.flga', "flga"],
    ['chain.storage("Notes.Kept").flag', 'chain.storage("Notes.Kept")'],
    ['chain.storage("Notes.Total") + 1', 'chain.storage("Notes.Total") + 1'],
    ['chain.setStorage("Notes.Total", true)', "true"],
    ['chain.entries("Notes.Total")', '"Notes.Total"'],
    ['chain.entries("Notes.Grid", 1, "a")', '"a"'],
    ['chain.assertFails("Notes.ToLong", () => {})', '"Notes.ToLong"'],
    [
      'chain.tryDispatch(alice, "Notes.vote").error === "BadOrgin"',
      expect.stringContaining("BadOrgin"),
    ],
    ['chain.assertEmitted("Notes.Writen")', '"Notes.Writen"'],
    ['chain.assertEmitted("Notes.Counted", { cout: 1 })', "cout"],
    ['chain.events("Notes.Countd")', '"Notes.Countd"'],
    ['chain.constant("Notes.MaxLenght")', '"Notes.MaxLenght"'],
    ['chain.view("Notes.notOf", alice)', '"Notes.notOf"'],
    ['chain.api("NotesApi.lengthOf", 1)', "1"],
    ["testChain({ palets: {}, directory })", "palets"],
  ];

  test("each typo or wrong value is one error, at its place", () => {
    const found = underlined(typos.map(([code]) => `${code};`).join("\n"));
    expect(found.map(({ text }) => text)).toEqual(typos.map(([, text]) => text));
  });

  test.each([
    ['chain.dispatch(alice, "', "Notes.writeNote"],
    ['chain.dispatch("', "Root"],
    ['chain.send(alice, "', "Notes.report"],
    ['chain.storage("', "Notes.Grid"],
    ['chain.assertFails("', "Notes.TooLong"],
    ['chain.events("', "Notes.Written"],
  ])("%s is completed", (start, name) => {
    underlined(`${start}");`);
    const { entries } = editor.getCompletionsAtPosition(FILE, HEAD.length + start.length, {});
    expect(entries.map((entry) => entry.name)).toContain(name);
  });

  test("all that the kit gives back has the declared type, and may be given again", () => {
    const chain = shared.fork();
    chain.dispatch("Root", "Notes.keep", new Function("bob", `return ${SAMPLE}`)(alice));
    chain.dispatch("Root", "Notes.mark", 1, "a");
    chain.send(
      { signer: alice, extensions: { CheckPassword: { value: [42] } } },
      "Notes.writeNote",
      "a",
    );
    chain.trySend({ signer: alice, extensions: { CheckPassword: { value: [42] } } }, "Notes.vote");
    const { storage, content } = metadataOf(chain);
    const reads = [
      ...storage.map(({ label, keys }) => [keys.length > 0 ? "entries" : "storage", label]),
      ...content.pallets.flatMap(({ name, constants }) =>
        constants.map((each) => ["constant", `${name}.${each.name}`]),
      ),
      ["api", "Core.version"],
      ["nextBlock"],
    ];
    const shown = (value) =>
      inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
    const lines = reads.map(([method, ...args]) => {
      const got = chain[method](...args);
      const value = shown(method === "nextBlock" ? { ...got, hookWeights: got.hookWeights } : got);
      const read = `let value = chain.${method}(${args.map(shown)}); value = ${value};`;
      const write = `if (value !== null) chain.setStorage(${shown(args[0])}, value);`;
      return `{ ${read} ${method === "storage" ? write : ""} }`;
    });
    expect(lines.length).toBeGreaterThan(25);
    expect(underlined(lines.join("\n"))).toEqual([]);
    expect(underlined(lines.join("\n").replace("value = 8;", "value = 8n;"))).toHaveLength(1);
  });
});

test("with no types, any name and any value goes", () => {
  const code = `
    chain.dispatch("Anything", "Any.call", chain.storage("Any.Item", 1).some.field, 2n);
    chain.entries("Any.Map").map((entry) => entry.map((part) => part.field));
    chain.send(alice, "Any.call").events[0].field + chain.nextBlock().header.number;
    chain.assertFails({ Any: 1 }, () => chain.api("Any.api").field + chain.view("Any.view").field);
    declare const name: string, args: unknown[], origin: unknown, sender: import("@subsembly/testing").Sender;
    chain.tryDispatch(origin, name, ...args).error.field;
    chain.sign(sender, name, ...args).call.field;
    chain.send(chain.sign("Root", name));
    const send = (...sending: Parameters<TestChain["send"]>) => chain.trySend(...sending);
    const dispatch = (...all: Parameters<TestChain["dispatch"]>) => chain.dispatch(...all);
    send(alice, name, 1), dispatch("Root", name, 1);
    const same: Awaited<ReturnType<typeof testChain>> = chain;`;
  expect(underlined(code, [])).toEqual([]);
});

describe("the files", () => {
  const inProject = (options, chain, metadata = metadataOf(chain)) => {
    const cwd = vi.spyOn(process, "cwd").mockReturnValue(project);
    writeTypes(options, metadata);
    cwd.mockRestore();
  };
  const afresh = () => fs.rmSync(join(project, "build"), { recursive: true, force: true });

  test("give each runtime its own types, and none to options that may mean several or none", () => {
    afresh();
    inProject({}, shared);
    inProject({ pallets: { One: "./notes" } }, shared);
    inProject({ pallets: { One: "./brittle" } }, brittle);
    inProject({ pallets: { One: "./notes" }, settings: "./other" }, brittle);
    inProject({ pallets: { Two: { from: "./notes" } } }, shared);
    inProject({ pallets: { Two: { from: "./notes", exclude: ["views"] } } }, brittle);
    const kinds = {
      "": "notes",
      '{ preset: "small" }': "notes",
      '{ pallets: { One: "./notes" } }': "notes",
      '{ pallets: { One: "./brittle" } }': "brittle",
      '{ pallets: { One: "./notes" }, settings: "./other" }': "brittle",
      '{ pallets: { Two: { from: "./notes" } } }': "notes",
      "{ pallets: { Two: { from: wide } } }": "notes",
      '{ pallets: { Two: { from: "./notes", exclude: ["views"] } } }': "brittle",
      "{ pallets: { One: wide } }": "loose",
      '{ pallets: { One: "./notes", Three: "./notes" } }': "loose",
      '{ pallets: { One: "./new" } }': "loose",
      "{ directory }": "loose",
      "{} as ChainOptions": "loose",
    };
    const code = `declare const wide: string;
      type Kind<Item> = string extends Item ? "loose" : "Notes.Total" extends Item ? "notes" : "brittle";
      ${Object.entries(kinds)
        .map(
          ([options, kind]) => `{ const { storageKey } = await testChain(${options});
            null! as Kind<Parameters<typeof storageKey>[0]> satisfies "${kind}" /* ${options} */; }`,
        )
        .join("\n")}`;
    expect(underlined(code, filesIn(project))).toEqual([]);
  });

  test("follow a pallet that changes, and leave nothing else behind", () => {
    afresh();
    const code = '(await testChain({ pallets: { One: "." } })).storage("Notes.Total")';
    inProject({ pallets: { One: "." } }, shared);
    expect(underlined(code, filesIn(project))).toEqual([]);
    inProject({ pallets: { One: "." } }, brittle);
    expect(underlined(code, filesIn(project))).toMatchObject([{ text: '"Notes.Total"' }]);
    expect(filesIn(project)).toHaveLength(1);
  });

  test("keep an author's text as text, and show it in the editor", () => {
    afresh();
    const text = '*/ "\\ ${a} \u2028 @type';
    const metadata = metadataOf(shared);
    const typeNamed = (name) => metadata.content.lookup.find(({ path }) => path.at(-1) === name);
    Object.assign(typeNamed("Sample").def.value[0], { docs: [` Is it on? ${text}`] });
    Object.assign(typeNamed("Sample").def.value[1], { name: text });
    Object.assign(typeNamed("Mood").def.value[0], { name: text });
    typeNamed("Mood").path = ["string"];
    typeNamed("Mark").path = ["Uint8Array"];
    const options = { pallets: { [`../${text}`]: text } };
    inProject(options, shared, metadata);

    const code = `const kept = (await testChain(${JSON.stringify(options)})).storage("Notes.Kept")!;
      kept[${JSON.stringify(text)}] satisfies number;
      kept.mood = ${JSON.stringify(text)};
      kept.flag`;
    expect(underlined(code, filesIn(project))).toEqual([]);
    const { documentation } = editor.getQuickInfoAtPosition(FILE, open.text.length - 1);
    expect(ts.displayPartsToString(documentation)).toContain("Is it on?");
  });

  test("may be impossible to write, which is only a warning", () => {
    afresh();
    fs.writeFileSync(join(project, "build"), "");
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    inProject({}, shared);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(join(project, "build"))]]);
    warn.mockRestore();
  });
});
