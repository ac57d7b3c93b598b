import path from "node:path";
import { ESLint } from "eslint";
import { describe, expect, it } from "vitest";

const eslint = new ESLint({ cwd: path.resolve(import.meta.dirname, "../..") });

async function problems(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages;
}

async function refusals(filePath: string, specifier: string) {
  const messages = await problems(filePath, `export { thing } from "${specifier}";\n`);
  return messages.map((message) => message.messageId ?? message.message);
}

describe("module boundaries", { timeout: 60_000 }, () => {
  it.each([
    ["packages/core-codec/assembly/a.ts", "@subsembly/core-support", "layer"],
    ["packages/core-log/index.ts", "@subsembly/core-crypto", "layer"],
    ["packages/core-system/assembly/a.ts", "@subsembly/core-executive", "layer"],
    ["packages/core-executive/assembly/a.ts", "@subsembly/pallet-sudo", "layer"],
    ["packages/pallet-sudo/assembly/a.ts", "@subsembly/pallet-balances", "layer"],
    ["packages/pallet-sudo/assembly/a.ts", "@subsembly/testing", "layer"],
    ["packages/runtime-builder/src/a.ts", "@subsembly/cli", "layer"],
    ["packages/pallet-sudo/assembly/a.ts", "@subsembly/core-support/internal", "internal"],
    ["packages/pallet-sudo/assembly/a.ts", "@subsembly/core-support/assembly/host", "deep"],
    ["packages/core-support/assembly/a.ts", "../../core-codec/index", "relative"],
    ["packages/host/test/a.test.ts", "../../../tests/conformance/src/a.js", "relative"],
    ["packages/pallet-sudo/assembly/a.ts", "@subsembly/node-template-runtime", "unplaced"],
    ["packages/cli/src/a.ts", "@subsembly/test-support/node/chain", "unplaced"],
    ["packages/newcomer/src/a.ts", "@subsembly/host", "unplaced"],
  ])("stop %s from importing %s", async (file, specifier, messageId) => {
    expect(await refusals(file, specifier)).toEqual([messageId]);
  });

  it.each([
    ["packages/core-crypto/assembly/a.ts", "@subsembly/core-support/internal"],
    ["packages/core-executive/assembly/a.ts", "@subsembly/core-system"],
    ["packages/pallet-sudo/assembly/a.ts", "@subsembly/core-system"],
    ["packages/pallet-sudo/assembly/a.ts", "../index"],
    ["packages/pallet-sudo/test/a.test.ts", "@subsembly/testing"],
    ["packages/dev-node/test/a.test.ts", "@subsembly/cli"],
    ["packages/cli/test/a.test.ts", "@subsembly/test-support/node/chain"],
    ["packages/cli/src/a.ts", "@subsembly/runtime-builder"],
    ["apps/node-template-runtime/assembly/a.ts", "@subsembly/pallet-sudo"],
    ["tests/network/assembly/a.ts", "@subsembly/core-support/internal"],
  ])("let %s import %s", async (file, specifier) => {
    expect(await refusals(file, specifier)).toEqual([]);
  });

  it.each([
    'import "@subsembly/cli";',
    'export * from "@subsembly/cli";',
    'await import("@subsembly/cli");',
    'export type Cli = typeof import("@subsembly/cli");',
  ])("cover the form %s", async (code) => {
    expect(await problems("packages/host/src/a.ts", code)).toMatchObject([{ messageId: "layer" }]);
  });
});

describe("linting AssemblyScript", { timeout: 60_000 }, () => {
  it("reads decorated functions, and reports a missing return type at its true place", async () => {
    const code =
      '@external("env", "f")\nexport declare function f(): void;\n@inline export function g() {}';
    expect(await problems("packages/core-log/assembly/a.ts", code)).toContainEqual(
      expect.objectContaining({ messageId: "missingReturnType", line: 3, column: 16 }),
    );
  });
});
