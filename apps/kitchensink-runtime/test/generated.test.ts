import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { check } from "prettier";
import { describe, expect, it } from "vitest";
import { complaintsIn, definitionOf, openInEditor } from "@subsembly/test-support/editor";

const root = join(import.meta.dirname, "../../..");
const folder = join(root, "apps/kitchensink-runtime/build/generated");
const files = readdirSync(folder, { recursive: true })
  .map((file) => join(folder, String(file)))
  .filter((file) => file.endsWith(".ts"));
/** No such name, export, module or property. */
const NOT_FOUND = [2304, 2305, 2307, 2339];

describe("the kitchensink's generated code", () => {
  const program = openInEditor(join(folder, "tsconfig.json"));

  it("has no name that an editor cannot find", () => {
    const complaints = files.flatMap((file) => complaintsIn(program, file));
    expect(files.length).toBeGreaterThan(20);
    expect(complaints.filter(({ code }) => NOT_FOUND.includes(code))).toEqual([]);
  });

  it.each([
    ["Nicks", "Nicks", "packages/pallet-nicks/assembly/nicks.ts"],
    ["Rewards", "Balances", "packages/pallet-balances/assembly/balances.ts"],
    ["Multisig", "MultisigOrigin", "apps/kitchensink-runtime/assembly/pallets/multisig.ts"],
  ])("leads from %s to the source of %s", (instance, name, source) => {
    expect(definitionOf(program, join(folder, `pallets/${instance}.ts`), name)).toBe(
      join(root, source),
    );
  });

  it("is formatted", async () => {
    for (const filepath of files.filter((file) => file.includes("pallets"))) {
      expect(
        await check(readFileSync(filepath, "utf8"), { filepath, printWidth: 100 }),
        filepath,
      ).toBe(true);
    }
  });
});
