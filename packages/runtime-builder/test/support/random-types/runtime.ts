// A runtime around random types. It echoes each, stores each from genesis, and prints each back.
import type { Files } from "../project.js";
import { CONFIG, edited, SAMPLE } from "../sample.js";
import { result, tuple } from "./builtin.js";
import { Declarations } from "./declarations.js";
import { Dice, SourceFile, type Type } from "./model.js";

export interface RandomRuntime {
  readonly files: Files;
  /** The type of each method `Echo_echo<n>`, with its text. */
  readonly echoed: readonly (readonly [text: string, type: Type])[];
  /** The genesis field `list<n>` is an array of each, which goes in the storage item `List<n>`. */
  readonly stored: readonly Type[];
}

/** An odd seed gives classes alone. An even one mixes them with interfaces, unions and tuples. */
export function randomRuntime(seed: number, count: number): RandomRuntime {
  const dice = new Dice(seed, seed % 2 === 0);
  const declarations = new Declarations(dice);
  const types = Array.from({ length: count }, (_, n) =>
    n % 4 === 3 ? declarations.any(3) : declarations.declare(),
  );
  const stored = types.filter(({ mayBeEmpty }) => !mayBeEmpty);
  const results = dice.times(2, 2, () =>
    result(dice, dice.pick(types), tuple(dice.some(types, 2, 2))),
  );

  const index = new SourceFile("index");
  const echoed = [...types, ...results].map((type) => [type.text(index), type] as const);
  const each = (write: (n: number, type: string) => string): string =>
    stored.map((type, n) => write(n, `Array<${type.text(index)}>`)).join("\n");
  index.add(`
/** @runtime_api 1 */
export class Echo {
${echoed.map(([text], n) => `static echo${n}(value: ${text}): ${text} { return value; }`).join("\n")}
}
export namespace ScoresStorageEntries {
${each((n, type) => `export function List${n}(): StorageValue<${type}> { return new StorageValue<${type}>("Scores", "List${n}"); }`)}
}
export class ScoresGenesis {
${each((n, type) => `list${n}: ${type} = [];`)}
build(): void {
${each((n) => `ScoresStorageEntries.List${n}().put(this.list${n});`)}
}
}
export class ScoresPresets {
static stored(): ScoresGenesis {
const genesis = new ScoresGenesis();
${each((n) => `genesis.list${n} = ScoresStorageEntries.List${n}().get().value;`)}
return genesis;
}
}`);
  const sources = [index, ...declarations.files].map((file) => [
    `assembly/types/${file.name}.ts`,
    file.toString(),
  ]);
  const config = edited(SAMPLE[CONFIG], { "assembly/scores": "assembly/types" });
  return { files: { [CONFIG]: config, ...Object.fromEntries(sources) }, echoed, stored };
}
