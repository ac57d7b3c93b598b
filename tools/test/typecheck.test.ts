import asc from "assemblyscript/asc";
import { describe, expect, it } from "vitest";
import ReachEverything from "../typecheck/reach-everything.js";

async function diagnosticsOf(source: string) {
  const { stderr } = await asc.main(["index.ts", "--noEmit", "--disableWarning", "235"], {
    readFile: (name) => (name === "index.ts" ? source : null),
    transforms: [ReachEverything],
  });
  return stderr.toString();
}

describe("the type check of an AssemblyScript library", { timeout: 60_000 }, () => {
  it.each([
    ["a method", "export class A { f(x: TYPE): u32 { return x; } }"],
    ["a static method", "export class A { static f(x: TYPE): u32 { return x; } }"],
    ["a getter", "export class A { x: TYPE; get f(): u32 { return this.x; } }"],
    ["a namespace", "export namespace A { export function f(x: TYPE): u32 { return x; } }"],
  ])("looks inside %s that nothing calls", async (_name, source) => {
    expect(await diagnosticsOf(source.replace("TYPE", "u32"))).toBe("");
    expect(await diagnosticsOf(source.replace("TYPE", "u64"))).toContain("AS200");
  });
});
