import { readdirSync, readFileSync } from "node:fs";
import { check } from "prettier";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Project } from "./support/project.js";
import { mounting, PALLET, SAMPLE } from "./support/sample.js";

const GENERATED = "build/generated";
/** Cannot find a name, a module, a module's export or a namespace, and their "did you mean" forms. */
const UNRESOLVED = [2304, 2552, 2307, 2305, 2724, 2459, 2460, 2503, 2694];

describe("the generated code", () => {
  let project: Project;
  let files: string[];
  const read = (file: string) => readFileSync(project.path(`${GENERATED}/${file}`), "utf8");

  beforeAll(async () => {
    const timestamp = '{ from: "@subsembly/pallet-timestamp" }';
    project = new Project({
      ...SAMPLE,
      ...mounting(
        'Points: { from: "./assembly/scores" }',
        `Timestamp: ${timestamp}`,
        `GameTime: ${timestamp}`,
      ),
    });
    await project.compile();
    files = readdirSync(project.path(GENERATED), { recursive: true, encoding: "utf8" }).filter(
      (file) => file.endsWith(".ts"),
    );
  });
  afterAll(() => project.remove());

  it.each(["pallets/Scores.ts", "pallets/Points.ts", "calls.ts", "genesis.ts"])(
    "has the golden %s",
    (file) => expect(read(file)).toMatchFileSnapshot(`golden/generated/${file}.txt`),
  );

  it("is as Prettier would write it", async () => {
    expect(files.length).toBeGreaterThan(10);
    for (const file of files)
      expect(await check(read(file), { parser: "typescript", printWidth: 100 }), file).toBe(true);
  });

  it("leaves loops and failures to the core packages, but for the choice among a JSON object's keys", () => {
    for (const file of files)
      expect(read(file), file).not.toMatch(
        /\b(for|assert|while(?! \(\s*json\.hasField)) ?\(|\bthrow /,
      );
  });

  it("holds no path of the machine", () => {
    for (const file of files)
      expect(read(file), file).not.toMatch(/node_modules|subsembly-\w{6}\//);
  });

  describe("in an editor", () => {
    let service: ts.LanguageService;

    beforeAll(() => {
      const folder = project.path(GENERATED);
      const { options, fileNames } = ts.parseJsonConfigFileContent(
        JSON.parse(read("tsconfig.json")),
        ts.sys,
        folder,
      );
      service = ts.createLanguageService({
        ...ts.sys,
        useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
        getCompilationSettings: () => options,
        getDefaultLibFileName: ts.getDefaultLibFilePath,
        getScriptFileNames: () => fileNames,
        getScriptVersion: () => "1",
        getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
      });
    });

    it("resolves every import and name", () => {
      const unresolved = files.flatMap((file) =>
        service
          .getSemanticDiagnostics(project.path(`${GENERATED}/${file}`))
          .filter(({ code }) => UNRESOLVED.includes(code))
          .map(
            ({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
          ),
      );
      expect(unresolved).toEqual([]);
    });

    it.each(["Scores", "Points"])(
      "goes from the dispatcher of %s to the author's call",
      (instance) => {
        const file = `pallets/${instance}.ts`;
        const use = read(file).indexOf("submit(origin");
        const [definition] =
          service.getDefinitionAtPosition(project.path(`${GENERATED}/${file}`), use) ?? [];
        expect(definition.fileName).toContain(`chain/${PALLET}`);
        expect(definition.textSpan.start).toBe(SAMPLE[PALLET].indexOf("submit(who"));
      },
    );
  });
});
