// What builds with a warning, and is refused once the package is strict.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { testStrictMistakes, warningsOf } from "../support/mistakes.js";
import { type Files } from "../support/project.js";
import {
  afterPallet,
  importing,
  inCall,
  inClass,
  inPallet,
  mounting,
  PALLET,
  RUNTIME,
  SAMPLE,
  STRICT,
} from "../support/sample.js";

const input = (name: string) =>
  readFileSync(new URL(`../golden/inputs/${name}.ts`, import.meta.url), "utf8");
const OK = "DispatchResult {\n    return DispatchResult.ok();\n  }";
const WEIGHT = "Weight {\n    return new Weight(5);\n  }";
const HOOK = "static onFinalize(block: u32): void {}";
const HOOKS = `export class ScoresHooks {\n  ${HOOK}\n}\n`;
const STEP = "(transaction: Transaction): Checked<Unit> {\n    return accept(new Unit());\n  }";
const FOR_STEPS = importing("accept, Checked, Transaction, TransactionExtension, Unit");
const LISTENER =
  "class Tidy implements AccountListener {\n  onNewAccount(who: AccountId): void {}\n  onKilledAccount(who: AccountId): void {}\n}";
const CHECK = `${importing("TransactionExtension")}export class CheckScore extends TransactionExtension {}\n`;

const holder = (name: string, member: string, imports = "") =>
  afterPallet(`${imports && importing(imports)}export class ${name} {\n  ${member}\n}`);
const extension = (member: string) =>
  afterPallet(`${FOR_STEPS}export class CheckScore extends TransactionExtension {\n  ${member}\n}`);
const inRuntime = (text: string) => ({ [RUNTIME]: `${importing("Weight")}${text}\n` });
/** The sample pallet as a folder, with more files in it. */
const inFolder = (files: Files, index = ""): Files => ({
  [PALLET]: undefined,
  "assembly/scores/index.ts": `import "./calls";\n${index}`,
  "assembly/scores/calls.ts": SAMPLE[PALLET],
  ...Object.fromEntries(
    Object.entries(files).map(([file, text]) => [`assembly/scores/${file}`, text]),
  ),
});

testStrictMistakes({
  "call-index-missing": {
    "a helper that would become a call": {
      ...mounting('Balances: { from: "@subsembly/pallet-balances" }'),
      [PALLET]: input("helper-becomes-call"),
    },
  },
  "weight-missing": {
    "a pallet with no weights": {
      [PALLET]: SAMPLE[PALLET].replace(/export class ScoresWeights[^]*/, ""),
    },
  },
  ignored: {
    ProbeWeightInfo: { [PALLET]: input("misnamed-parts") },
    ScoresValidateUnsigned: holder(
      "ScoresValidateUnsigned",
      "static submit(): bool { return true; }",
    ),
    "ScoresHook beside ScoresHooks": afterPallet(
      `${HOOKS}export class ScoresHook {\n  static tick(): void {}\n}`,
    ),
    "another pallet's weights": holder("BalancesWeights", `static transfer(): ${WEIGHT}`),
    "an API with no tag": holder("ScoresApi", "static best(): u32 { return 1; }"),
    "a second class of calls": holder("Admin", `static reset(who: AccountId): ${OK}`),
    "a part in a namespace": afterPallet(`export namespace Parts {\n${HOOKS}}`),
    "hooks under another name": holder("Cleanup", HOOK),
    "weights under another name": holder("Costs", `static submit(): ${WEIGHT}`),
    "weights that index.ts exports by name": inFolder(
      {
        "costs.ts": `${importing("Weight")}export class WeightInfo {\n  static submit(): ${WEIGHT}\n}`,
      },
      'export { WeightInfo } from "./costs";',
    ),
    "a hook as a function, in FRAME's spelling": afterPallet(
      "export function on_finalize(block: u32): void {}",
    ),
    "a private hook": holder("ScoresHooks", `private ${HOOK}`),
    "a migration with an underscore": holder("ScoresMigrations", `static _toV1(): ${WEIGHT}`),
    "a maker of inherents under another name": holder(
      "Ticker",
      "static make(data: InherentData): RuntimeCall | null { return null; }",
      "InherentData, RuntimeCall",
    ),
    "a protected method with an index": inClass(
      `/** @call_index 1 */\n  protected static reset(who: AccountId): ${OK}`,
    ),
    "the weight of a protected method": inPallet({
      "export class Scores {": `export class Scores {\n  protected static reset(who: AccountId): ${OK}`,
      "export class ScoresWeights {": `export class ScoresWeights {\n  static reset(): ${WEIGHT}`,
    }),
    "a provider with no export": afterPallet(importing("AccountListener") + LISTENER),
    "an extension that extends a base of the pallet's own": afterPallet(
      `${FOR_STEPS}export abstract class Base extends TransactionExtension {}\nexport class CheckScore extends Base {}`,
    ),
    preDispatch: extension(`preDispatch${STEP}`),
    additionalSigned: extension("additionalSigned(): Checked<u32> { return accept<u32>(1); }"),
    post_dispatch: extension(`post_dispatch${STEP}`),
    "a static validate": extension(`static validate${STEP}`),
    "a validateBare that is not static": extension(`validateBare${STEP}`),
    "a private bare step": extension(`private static prepareBare${STEP}`),
    "a task's method that nothing calls": afterPallet(
      `${importing("RuntimeTask")}export class Sweep extends RuntimeTask {\n  isValid(): bool { return true; }\n  weight(): ${WEIGHT}\n  run(): ${OK}\n  priority(): u32 { return 1; }\n}`,
    ),
    "a genesis config's method that nothing calls": holder(
      "ScoresGenesis",
      "best: u32 = 0;\n  build(): void {}\n  validate(): void {}",
    ),
    "a local pallet's hooks in the runtime": inRuntime(HOOKS),
    "an unused holder in the runtime": inRuntime(
      "export class Fees {\n  static perByte(): u32 { return 1; }\n}",
    ),
    "a private setting in the runtime": inRuntime(
      "export class ScoresConfig {\n  private static maxScore(): u32 { return 5; }\n}",
    ),
    "settings that the runtime only exports again": {
      [RUNTIME]: 'export * from "./settings";',
      "assembly/settings.ts":
        "export class ScoresConfig {\n  static maxScore(): u32 { return 5; }\n}",
    },
    "an extension in the runtime": { [RUNTIME]: CHECK },
  },
  "file-unreached": {
    "hooks that index.ts does not import": inFolder({ "hooks.ts": HOOKS }),
    "an extension in a folder below": inFolder({ "checks/score.ts": CHECK }),
    "an API that only the runtime imports": {
      ...inFolder({
        "api.ts":
          "/** @runtime_api 1 */\nexport class Board {\n  static best(): u32 { return 1; }\n}",
      }),
      [RUNTIME]: 'import "./scores/api";',
    },
    "hooks beside a pallet of one file": { "assembly/hooks.ts": HOOKS },
  },
});

it.each<[string, Files]>([
  [
    "helper classes that the pallet refers to, whatever their names",
    inCall(
      "Cleanup.onFinalize(1); if (Ledger.credit(who).failed) return DispatchResult.badOrigin();\n    ScoresWeightInfo.submit();",
      `class Cleanup {\n  ${HOOK}\n}\nclass Ledger {\n  static credit(who: AccountId): ${OK}\n}\nclass ScoresWeightInfo {\n  static submit(): ${WEIGHT}\n}`,
    ),
  ],
  [
    "protected helpers of any signature, between two calls",
    inPallet({
      "export class Scores {": `export class Scores {\n  protected static credit(who: AccountId): ${OK}\n  protected static same<T>(value: T): T { return value; }`,
    }),
  ],
  [
    "an extension's helpers",
    extension(
      `validate(transaction: Transaction): Checked<Unit> { return this.judge(transaction); }\n  judge${STEP}\n  private spare(): void {}`,
    ),
  ],
  [
    "a class that index.ts offers by name, or that the runtime uses under another",
    {
      ...inFolder(
        {
          "ledger.ts": `${importing("AccountId, DispatchResult")}export class Ledger {\n  static credit(who: AccountId): ${OK}\n}\nexport class ScoresApi {\n  static best(): u32 { return 1; }\n}`,
        },
        'export { Ledger } from "./ledger";',
      ),
      [RUNTIME]:
        'import { ScoresApi as Api } from "./scores/ledger";\nexport class ScoresConfig {\n  static maxScore(): u32 { return Api.best(); }\n}',
    },
  ],
  [
    "tests, mock settings, Node's TypeScript and another pallet in the pallet's folder",
    {
      ...inFolder({
        "test/hooks.ts": HOOKS,
        "hooks.spec.ts": HOOKS,
        "small.ts": "export class ScoresConfig {\n  static maxScore(): u32 { return 5; }\n}",
        "script.ts": 'import "not-installed";\nconst { length } = await fetch("");',
        "extra/index.ts": 'import "./check";\nexport namespace ExtraEvents {}',
        "extra/check.ts": CHECK,
      }),
      ...mounting('Extra: { from: "./assembly/scores/extra" }'),
    },
  ],
])("has nothing to say of %s", async (_, files) => {
  expect(await warningsOf({ ...STRICT, ...files })).toEqual([]);
});
