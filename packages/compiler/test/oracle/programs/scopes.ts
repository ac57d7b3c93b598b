// Shadowing, hoisting, and the bindings that a loop makes on each turn.

type Reader = () => i32;

const LIMIT = 100;

function readAll(readers: Reader[]): string {
  return readers.map((read) => read()).join();
}

function helper(): string {
  return "module";
}

export function eachTurnHasItsOwnLet(): string {
  const readers: Reader[] = [];
  for (let i = 0; i < 3; i++) readers.push(() => i);
  return readAll(readers);
}

export function outerLetIsSharedByAllTurns(): string {
  const readers: Reader[] = [];
  let i: i32;
  for (i = 0; i < 3; i++) {
    const copy: i32 = i;
    readers.push(() => copy);
  }
  let j = 0;
  for (; j < 3; j++) readers.push(() => j);
  return readAll(readers);
}

export function bodyChangesItsTurnsLet(): string {
  const readers: Reader[] = [];
  for (let i = 0; i < 6; i++) {
    readers.push(() => i);
    i++;
  }
  return readAll(readers);
}

export function closureAdvancesTheLoop(): string {
  const log: string[] = [];
  for (let i = 0; i < 9; i++) {
    const skip = () => (i += 2);
    if (i % 2 === 0) skip();
    log.push(`${i}`);
  }
  return log.join();
}

export function oldTurnsClosureLeavesTheLoopAlone(): string {
  const readers: Reader[] = [];
  for (let i = 0; i < 3; i++) {
    for (const read of readers) read();
    readers.push(() => (i += 10));
  }
  return readAll(readers);
}

export function closureInInitialiserKeepsFirstBinding(): string {
  const log: string[] = [];
  for (let i = 0, read = () => i; i < 3; i++) log.push(`${i}${read()}`);
  return log.join();
}

export function closureInStepSeesNextTurn(): string {
  const readers: Reader[] = [];
  for (let i = 0; i < 3; readers.push(() => i), i++);
  return readAll(readers);
}

export function closureInConditionSeesItsTurn(): string {
  const readers: Reader[] = [];
  for (let i = 0; readers.push(() => i) < 4; i++);
  return readAll(readers);
}

export function continueStillMakesANewBinding(): string {
  const readers: Reader[] = [];
  for (let i = 0, j = 10; i < 4; i++, j--) {
    readers.push(() => i * j);
    if (i % 2 === 0) continue;
    j--;
  }
  return readAll(readers);
}

export function forOfBindsEachItem(): string {
  const readers: Reader[] = [];
  const items = [1, 2, 3];
  for (let n of items) {
    readers.push(() => n++);
    n *= 10;
  }
  return `${readAll(readers)} ${readAll(readers)} ${items}`;
}

export function whileBodyBindsAfresh(): string {
  const readers: Reader[] = [];
  let turn = 0;
  while (turn < 3) {
    let mine = turn++;
    readers.push(() => mine++ + turn);
  }
  return `${readAll(readers)} ${readAll(readers)}`;
}

export function letWithoutValueResetsEachTurn(): string {
  const log: string[] = [];
  for (const n of [1, 2, 3]) {
    let seen: i32 | undefined;
    if (n === 1) seen = n;
    log.push(`${seen}`);
  }
  return log.join();
}

export function nestedLoopsCaptureBoth(): string {
  const readers: Reader[] = [];
  for (let i = 1; i < 3; i++) for (let j = 0; j < 2; j++) readers.push(() => i++ * 10 + j);
  return readAll(readers);
}

export function blockShadowsCapturedVariable(): string {
  let x = 1;
  const readers: Reader[] = [() => x];
  {
    let x = 2;
    readers.push(() => x);
    x++;
  }
  x += 10;
  return readAll(readers);
}

export function parameterShadowsWithAnotherType(): string {
  const x = "outer";
  return `${[1, 2].map((x) => [3n].map((y) => BigInt(x) + y).map((x) => x * 2n)[0])} ${x}`;
}

export function localShadowsModuleNames(): string {
  const helper = () => "local";
  const LIMIT = "few";
  return `${helper()} ${LIMIT}`;
}

export function shadowEndsWithItsBlock(): string {
  const log: string[] = [];
  for (const LIMIT of [1]) {
    function helper(): string {
      return `block ${LIMIT}`;
    }
    log.push(helper());
  }
  log.push(`${helper()} ${LIMIT}`);
  return log.join();
}

export function siblingBlocksReuseAName(): string {
  const shows: (() => string)[] = [];
  {
    const v = 1n;
    shows.push(() => `${v}`);
  }
  {
    const v = "two";
    shows.push(() => v);
  }
  {
    const v = [3, 4];
    shows.push(() => `${v}`);
  }
  return shows.map((show) => show()).join();
}

export function functionIsCalledBeforeItsDeclaration(): string {
  let total = 1;
  add(2);
  add(3);
  return `${total}`;
  function add(n: i32): void {
    total += n;
  }
}

export function hoistedFunctionShadowsModuleFunction(): string {
  const first = helper();
  function helper(): string {
    return "hoisted";
  }
  return first;
}

export function hoistedFunctionsCallEachOther(): string {
  const log: string[] = [];
  ping(3);
  function ping(n: i32): void {
    log.push(`ping${n}`);
    if (n > 0) pong(n - 1);
  }
  function pong(n: i32): void {
    log.push(`pong${n}`);
    if (n > 0) ping(n - 1);
  }
  return log.join();
}

// Refused: late is used before it is declared
export function hoistedFunctionCapturesLaterVariable(): string {
  const readers: Reader[] = [read];
  let late = 5;
  late++;
  function read(): i32 {
    return late;
  }
  return `${readAll(readers)} ${readers[0] === read}`;
}

export function hoistedFunctionInLoopBody(): string {
  const readers: Reader[] = [];
  for (let i = 0; i < 3; i++) {
    readers.push(square);
    function square(): i32 {
      return i * i;
    }
  }
  return readAll(readers);
}

// Refused: shared is declared in another case
export function switchCasesShareOneScope(): string {
  const readers: Reader[] = [];
  for (const n of [0, 1]) {
    switch (n) {
      case 0:
      case 1:
        let shared = n + 5;
        readers.push(() => shared);
      default:
        shared = n + 20;
        readers.push(() => shared++);
    }
  }
  return `${readAll(readers)} ${readAll(readers)}`;
}

export function localsNamedLikeBuiltins(): string {
  const load = 1;
  const store = 2;
  const max = (a: i32, b: i32) => (a > b ? a : b) + 100;
  const memory = [load, store];
  const select = () => max(memory[0], memory[1]);
  return `${select()}`;
}

export function localTypesShadowEachOther(): string {
  interface Item {
    n: i32;
  }
  const outer: Item = { n: 1 };
  {
    interface Item {
      n: string;
    }
    const inner: Item = { n: "x" };
    return `${outer.n + 1} ${inner.n + 1}`;
  }
}

interface Parcel {
  weight: u32;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- As a pallet groups its storage.
namespace Depot {
  export function Parcel(): Parcel[] {
    return new Array<Parcel>().concat([{ weight: 3 }]);
  }
}

export function functionDoesNotHideType(): string {
  return `${Depot.Parcel()[0].weight}`;
}

type Label = "red" | "blue";
const Label: Label = "blue";

export function typeAndValueShareName(): string {
  const other: Label = "red";
  return `${other} ${Label}`;
}

function isSame(first: Reader | null, second: Reader | null): bool {
  return first === second;
}

export function nestedFunctionEqualsItself(): string {
  let count = 3;
  function read(): i32 {
    return count;
  }
  function fixed(): i32 {
    return 7;
  }
  const readers = new Set<Reader>([read, fixed, read, fixed]);
  count++;
  return `${isSame(read, read)} ${isSame(fixed, fixed)} ${isSame(read, fixed)} ${readAll([...readers])}`;
}

export function nestedFunctionIsOneValueInEveryClosure(): string {
  const early = (): Reader => read;
  function late(): Reader {
    return read;
  }
  function read(): i32 {
    return isSame(read, late()) ? 1 : 0;
  }
  return `${isSame(early(), late())} ${isSame(early(), read)} ${read()}`;
}

export function eachRunOfABlockHasItsOwnFunction(): string {
  const readers: Reader[] = [];
  for (let i = 0; i < 3; i++) {
    function fixed(): i32 {
      return 7;
    }
    readers.push(fixed);
    readers.push(fixed);
    switch (i) {
      case 1:
        function inCase(): i32 {
          return i;
        }
        readers.push(inCase);
        readers.push(inCase);
    }
  }
  return readers.map((it) => readers.indexOf(it)).join();
}

export function recursiveArrowEqualsItself(): string {
  const seen: Reader[] = [];
  const visit = (): i32 => (seen.push(visit) < 3 ? visit() : seen.length);
  return `${visit()} ${seen.every((it) => isSame(it, visit))}`;
}

class Tally {
  add(start: i32 = 5, ...pairs: [i32, i32][]): i32 {
    return pairs.reduce((sum, [a, b]) => sum + a * b, start);
  }
}

export function undefinedTakesTheDefaultBeforeARest(): string {
  const tally = new Tally();
  return `${tally.add(undefined)} ${tally.add(undefined, [2, 3], [4, 5])} ${tally.add(1, [2, 3])}`;
}

class Limited {
  most = LIMIT;
  given: i32;

  constructor(LIMIT: i32) {
    this.given = LIMIT;
  }
}

export function fieldDoesNotSeeConstructorParameter(): string {
  const { most, given } = new Limited(3);
  return `${most} ${given}`;
}

export function closureInLoopHeadKeepsTheFirstValue(): string {
  const seen: i32[] = [];
  for (let i = 0, first: Reader = () => i; i < 6; i++) {
    i += 2;
    seen.push(first());
    seen.push(i);
  }
  return seen.join();
}
