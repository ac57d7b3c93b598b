// A small runtime that builds, and the ways in which a test changes it.
import type { Files } from "./project.js";

export const CONFIG = "subsembly.config.ts";
export const PALLET = "assembly/scores.ts";
export const RUNTIME = "assembly/runtime.ts";

export const SAMPLE = {
  [CONFIG]: `import { defineRuntime } from "@subsembly/cli";

export default defineRuntime({
  version: { specName: "sample", specVersion: 1, transactionVersion: 1 },
  pallets: {
    System: { from: "@subsembly/core-system", index: 0 },
    Scores: { from: "./assembly/scores", index: 1 },
  },
});
`,
  [PALLET]: `import { AccountId, DispatchResult, StorageMap, Weight } from "@subsembly/core-support";

export namespace ScoresStorageEntries {
  /** Each player's last score. */
  export function ScoreOf(): StorageMap<AccountId, u32> {
    return new StorageMap<AccountId, u32>("Scores", "ScoreOf");
  }
}

export namespace ScoresEvents {
  export declare function Scored(who: AccountId, score: u32): void;
}

export namespace ScoresErrors {
  export declare function TooHigh(): DispatchResult;
}

export class ScoresConfig {
  static maxScore(): u32 {
    return 100;
  }
}

export class Scores {
  /** @call_index 0 */
  static submit(who: AccountId, score: u32): DispatchResult {
    if (score > ScoresConfig.maxScore()) return ScoresErrors.TooHigh();
    ScoresStorageEntries.ScoreOf().insert(who, score);
    ScoresEvents.Scored(who, score);
    return DispatchResult.ok();
  }
}

export class ScoresWeights {
  static submit(): Weight {
    return new Weight(1_000_000);
  }
}
`,
} as const;

/** Makes a project, or the folder that it is put in, strict. */
export const STRICT = { "package.json": '{ "subsembly": { "strict": true } }\n' } as const;

/** Pairs of a text, which must be there, and what replaces each occurrence of it. */
export type Edits = Readonly<Record<string, string>>;

export function edited(text: string, edits: Edits): string {
  return Object.entries(edits).reduce((result, [from, to]) => {
    if (!result.includes(from)) throw new Error(`The sample has no "${from}".`);
    return result.replaceAll(from, () => to);
  }, text);
}

/** An import of each of core-support's names in `names`, as one line. */
export function importing(names: string): string {
  return `import { ${names} } from "@subsembly/core-support";\n`;
}

export function inConfig(edits: Edits): Files {
  return { [CONFIG]: edited(SAMPLE[CONFIG], edits) };
}

/** The config with more keys at its top level. */
export function configKeys(keys: string): Files {
  return inConfig({ "  },\n});": `  },\n  ${keys},\n});` });
}

/** The config with more keys for the sample pallet. */
export function palletKeys(keys: string): Files {
  return inConfig({ "index: 1 }": `index: 1, ${keys} }` });
}

/** The config with more pallets at its end. */
export function mounting(...pallets: string[]): Files {
  return inConfig({
    "index: 1 },\n": `index: 1 },\n${pallets.map((line) => `    ${line},\n`).join("")}`,
  });
}

/** The pallet with `edits` made, and `more` after its end. */
export function inPallet(edits: Edits, more = ""): Files {
  return { [PALLET]: `${edited(SAMPLE[PALLET], edits)}${more}\n` };
}

export function afterPallet(more: string): Files {
  return inPallet({}, more);
}

/** The pallet with `statements` at the start of its call. */
export function inCall(statements: string, more?: string): Files {
  return inPallet({ "    if (score >": `    ${statements}\n    if (score >` }, more);
}

/** The pallet with one more member in its main class. */
export function inClass(member: string, more?: string): Files {
  return inPallet({ "ok();\n  }\n": `ok();\n  }\n\n  ${member}\n` }, more);
}

/** The pallet with one more parameter of its call. */
export function withParameter(parameter: string, more?: string): Files {
  return inPallet({ "u32): DispatchResult {": `u32, ${parameter}): DispatchResult {` }, more);
}

/** The pallet with one more function in its storage namespace. */
export function withItem(type: string, creation: string, more?: string): Files {
  const item = `  export function Best(): ${type} {\n    return ${creation};\n  }\n`;
  return inPallet({ '"ScoreOf");\n  }\n': `"ScoreOf");\n  }\n\n${item}` }, more);
}
