import { createHash } from "node:crypto";
import { beforeAll, describe, expect, it } from "vitest";
import { withProject } from "./support/project.js";
import { inCall, PALLET, RUNTIME, SAMPLE } from "./support/sample.js";

// The assertion puts its file, line and column in the Wasm, and the template holds a line end.
const FILES = {
  ...SAMPLE,
  [PALLET]: String(inCall("assert(score != 7, `Seven\nis unlucky.`);")[PALLET]),
  [RUNTIME]: "export class ScoresConfig {\n  static maxScore(): u32 {\n    return 50;\n  }\n}\n",
};

async function digest(change: (text: string) => string, folder?: string) {
  const files = Object.fromEntries(
    Object.entries(FILES).map(([file, text]) => [file, change(text)]),
  );
  const wasm = await withProject(files, (project) => project.compile(), folder);
  return createHash("sha256").update(wasm).digest("hex");
}

describe("the same source gives the same Wasm", () => {
  let expected: string;
  beforeAll(async () => {
    expected = await digest((text) => text);
  });

  it("in a deeper folder, with spaces and other scripts in its path", async () => {
    expect(await digest((text) => text, "My Projects/100% #1/цепь 链")).toBe(expected);
  });

  it("with CRLF and a byte-order mark", async () => {
    expect(await digest((text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`)).toBe(expected);
  });

  it("with non-ASCII text in plain comments", async () => {
    expect(await digest((text) => text.replaceAll("{\n", "{ /* naïve 語 */ // 🦀 ё\n"))).toBe(
      expected,
    );
  });
});
