import { testMistakes } from "../support/mistakes.js";
import { afterPallet, importing, withItem, withParameter } from "../support/sample.js";

const game = (body: string) => withParameter("game: Game", `export class Game {\n  ${body}\n}`);

testMistakes({
  "index-repeated": {
    "two members of a union with one index": withParameter(
      'game: { kind: "Go" } | { /** @index 0 */ kind: "Chess" }',
    ),
  },
  "not-exported": {
    "a recursive record with no export": withParameter(
      "tree: Tree",
      "interface Tree {\n  children: Tree[];\n}",
    ),
  },
  "name-repeated": {
    "two fields with one name on the chain": game("maxScore: u32 = 0;\n  max_score: u32 = 0;"),
    "two variants with one name on the chain": withParameter('state: "in-progress" | "InProgress"'),
    "two arguments with one name on the chain": withParameter("_score: u32"),
  },
  "not-encodable": {
    "variants outside their namespace": withParameter(
      "game: Game",
      "export abstract class Game {}\nexport class Chess extends Game {}",
    ),
    "a Map": withParameter("bonuses: Map<u32, u32>"),
    "a Set in storage": withItem(
      "StorageValue<Set<u32>>",
      'new StorageValue<Set<u32>>("Scores", "Best")',
      importing("StorageValue"),
    ),
    "a Uint8Array": withParameter("proof: Uint8Array"),
    "a function": withParameter("done: () => void"),
    "a type that does not exist": withParameter("game: Game"),
    "an origin guard as data": withParameter("judge: OriginGuard", importing("OriginGuard")),
    "an interface with a method": withParameter(
      "game: Game",
      "export interface Game {\n  id(): u32;\n}",
    ),
    "an interface that a class implements": withParameter(
      "game: Game",
      "export interface Game {\n  id: u32;\n}\nexport class Chess implements Game {\n  id: u32 = 0;\n}",
    ),
    "a field whose value does not say its type": game("id = 0;"),
    "a function in a record": withParameter("game: { id: u32; play: () => void }"),
    "a type that is computed": withParameter("field: keyof Scores"),
    "both null and undefined": withParameter("bonus?: u32 | null"),
    "a union of unrelated types": withParameter("bonus: u32 | string"),
    "a union of numbers": withParameter("bonus: 1 | 2"),
    "a union of classes": withParameter(
      "game: Chess | Go",
      "export class Chess {}\nexport class Go {}",
    ),
    "a union of records with no discriminant": withParameter("game: { a: u32 } | { b: u32 }"),
    "a variant that no client can name": withParameter('place: "1st" | "other"'),
    "an intersection of clashing fields": withParameter("game: { id: u32 } & { id: u64 }"),
    "an interface that extends a class": withParameter(
      "game: Game",
      "export class Base {}\nexport interface Game extends Base {\n  id: u32;\n}",
    ),
    "a bound past 32 bits": withParameter(
      "name: BoundedBytes<4294967296>",
      importing("BoundedBytes"),
    ),
    "a record that grows without end": withParameter(
      "nest: Nest<u8>",
      "export interface Nest<T> {\n  inner?: Nest<T[]>;\n}",
    ),
    "a string enum": withParameter("level: Level", 'export enum Level {\n  Easy = "easy",\n}'),
    "a bad type deep inside another": game("rounds: Array<Map<u8, u8>> = [];"),
    "a private field": game("private id: u32 = 0;"),
    "a readonly field that no constructor sets": game("readonly id: u32 = 0;"),
    "a constructor's parameter that is not a field": game("constructor(id: u32) {}"),
    "a subclass": withParameter(
      "game: Chess",
      "export class Game {}\nexport class Chess extends Game {}",
    ),
    "a generic type with no arguments": withParameter("bonus: Option", importing("Option")),
    "a signed Compact": withParameter("change: Compact<i32>", importing("Compact")),
    "a bound that is not a Bound": withParameter(
      "name: BoundedBytes<u32>",
      importing("BoundedBytes"),
    ),
    "a length on a number": withParameter("id: Id", "/** @length 4 */\nexport type Id = u32;"),
    "an array of nothing": withParameter("marks: Unit[]", importing("Unit")),
    "an alias of itself": withParameter(
      "tree: Tree",
      "export type Tree = Forest[];\nexport type Forest = Tree[];",
    ),
    "a generic type that grows without end": withParameter(
      "nest: Nest<u8>",
      "export class Nest<T> {\n  inner: Nest<T[]> | null = null;\n}",
    ),
    "a call in a genesis config": afterPallet(
      `${importing("RuntimeCall")}export class ScoresGenesis {\n  calls: RuntimeCall[] = [];\n  build(): void {}\n}`,
    ),
  },
});
