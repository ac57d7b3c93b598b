// What a closure captures, and how long it keeps it.

interface Counter {
  next: () => u32;
  peek: () => u32;
}

type Step = (n: i32) => i32;

function counter(count: u32): Counter {
  return { next: () => ++count, peek: () => count };
}

function adder(by: i32): Step {
  return (n) => n + by;
}

function compose(f: Step, g: Step): Step {
  return (n) => g(f(n));
}

function twice(action: () => void): void {
  action();
  action();
}

function double(n: i32): i32 {
  return n * 2;
}

class Tally {
  total: i32 = 0;
  readonly add = (n: i32) => {
    this.total += n;
  };
  addAll(items: i32[]): void {
    items.forEach((n) => {
      this.total += n;
    });
  }
  scaler(): (by: i32) => () => i32 {
    return (by) => () => this.total * by;
  }
}

export function capturedParameterIsShared(): string {
  const made = counter(5);
  made.next();
  made.next();
  return `${made.peek()}`;
}

export function eachCallHasItsOwnVariables(): string {
  const a = counter(0);
  const b = counter(0);
  a.next();
  a.next();
  b.next();
  return `${a.peek()} ${b.peek()}`;
}

export function closureSeesLaterAssignment(): string {
  let word = "before";
  const read = () => word;
  const first = read();
  word = "after";
  return `${first} ${read()}`;
}

export function outerSeesClosureAssignment(): string {
  let n = 1;
  let big = 1n;
  let text = "";
  let flag: bool = false;
  twice(() => {
    n *= 3;
    big <<= 40n;
    text += "x";
    flag = !flag;
  });
  return `${n} ${big} ${text} ${flag}`;
}

export function capturesOfEverySize(): string {
  let a: u8 = 250;
  let b: i64 = -9007199254740000;
  let c: i16 = -3;
  let d: u64 = 4294967295;
  twice(() => {
    a++;
    b--;
    c *= 2;
    d += 1;
  });
  return `${a} ${b} ${c} ${d}`;
}

export function parameterReassignedAfterCapture(): string {
  const make = (n: i32) => {
    const read = () => n;
    n += 100;
    return read;
  };
  return `${make(1)()}`;
}

export function threeLevelsDeep(): string {
  let total = 0;
  const outer = (a: i32) => (b: i32) => (c: i32) => (total += a++ * 100 + b++ * 10 + c);
  const middle = outer(1);
  const x = middle(2);
  const y = middle(5);
  return `${x(3)} ${x(3)} ${y(0)} ${total}`;
}

export function composedClosures(): string {
  return `${compose(adder(1), double)(5)} ${compose(double, adder(1))(5)} ${[adder(2), double, adder(-1)].reduce(compose)(4)}`;
}

export function closuresStoredInMap(): string {
  let total = 10n;
  const actions = new Map<string, (n: bigint) => void>();
  actions.set("add", (n) => {
    total += n;
  });
  actions.set("scale", (n) => {
    total *= n;
  });
  for (const name of ["add", "none", "scale"]) actions.get(name)?.(3n);
  return `${total}`;
}

export function recursiveArrow(): string {
  const factorial = (n: bigint): bigint => (n === 0n ? 1n : n * factorial(n - 1n));
  return `${factorial(30n)}`;
}

export function mutuallyRecursiveArrows(): string {
  let calls = 0;
  const even = (n: u32): bool => {
    calls++;
    return n === 0 || odd(n - 1);
  };
  const odd = (n: u32): bool => {
    calls++;
    return n !== 0 && even(n - 1);
  };
  return `${even(7)} ${odd(7)} ${calls}`;
}

export function recursionKeepsEachFramesCapture(): string {
  const readers: (() => i32)[] = [];
  const descend = (depth: i32): void => {
    let mine = depth;
    readers.push(() => mine);
    if (depth > 0) descend(depth - 1);
    mine *= 10;
  };
  descend(3);
  return readers.map((read) => read()).join();
}

export function recursionGoesThroughTheVariable(): string {
  let f: Step = (n) => (n === 0 ? 0 : 1 + f(n - 1));
  const old = f;
  f = (n) => n * 100;
  return `${old(3)}`;
}

export function namedFunctionExpression(): string {
  const base = 2;
  const power = function raise(n: i32): i32 {
    return n === 0 ? 1 : base * raise(n - 1);
  };
  return `${power(10)}`;
}

export function arrowCapturesThis(): string {
  const tally = new Tally();
  const scaled = tally.scaler()(3);
  tally.addAll([1, 2, 3]);
  return `${tally.total} ${scaled()}`;
}

export function arrowFieldKeepsItsOwnThis(): string {
  const a = new Tally();
  const b = new Tally();
  const { add } = a;
  add(2);
  [5, 6].forEach(b.add);
  return `${a.total} ${b.total}`;
}

export function immediatelyInvoked(): string {
  let n = 2;
  const result = ((by: i32) => {
    n += by;
    return n * 2;
  })(3);
  return `${result} ${n}`;
}

export function closureIdentity(): string {
  const a = adder(1);
  const b = a;
  const make = () => () => 1;
  const named: Step = double;
  return `${a === b} ${a === adder(1)} ${make() === make()} ${named === double}`;
}

export function listenersAreRemovedByIdentity(): string {
  const log: string[] = [];
  const listen = (name: string) => () => {
    log.push(name);
  };
  const b = listen("b");
  const all = new Set([listen("a"), b, listen("b"), b]);
  all.delete(b);
  for (const listener of all) listener();
  return log.join();
}

export function memoisedRecursion(): string {
  const memo = new Map<u32, bigint>();
  let misses = 0;
  const fibonacci = (n: u32): bigint => {
    const known = memo.get(n);
    if (known !== undefined) return known;
    misses++;
    const value = n < 2 ? BigInt(n) : fibonacci(n - 1) + fibonacci(n - 2);
    memo.set(n, value);
    return value;
  };
  return `${fibonacci(100)} ${misses}`;
}

export function captureDeclaredWithoutValue(): string {
  let last: string | undefined;
  const read = () => last ?? "none";
  const first = read();
  ["a", "b"].forEach((word) => {
    last = word;
  });
  return `${first} ${read()}`;
}

export function capturedRecordIsReplaced(): string {
  let box = { n: 1 };
  const old = box;
  const bump = () => box.n++;
  bump();
  box = { n: 10 };
  bump();
  return `${old.n} ${box.n}`;
}

export function closureChosenByCondition(): string {
  const by = 4;
  return [true, false]
    .map((flag) => {
      const f: Step = flag ? double : (n) => n - by;
      return f(10);
    })
    .join();
}

export function resultIsDroppedForVoidCallback(): string {
  let n = 0;
  const items: i32[] = [];
  twice(() => items.push(n++));
  twice(() => `${n++}`);
  return `${items} ${n}`;
}

// Refused: There is no this here
export function methodsInRecordLiteral(): string {
  let calls = 0;
  const account = {
    funds: 5n,
    add(n: bigint): bigint {
      calls++;
      return (this.funds += n);
    },
  };
  const copy = { ...account };
  account.add(2n);
  copy.add(10n);
  return `${account.funds} ${copy.funds} ${calls}`;
}

export function defaultParameterIsCaptured(): string {
  let base = 1;
  const f = (a: i32 = base, read: () => i32 = () => a) => {
    a += 10;
    return read();
  };
  base = 2;
  return `${f()} ${f(5)}`;
}

export function returnedClosureKeepsItsVariables(): string {
  const make = (small: u8, name: string) => {
    let total = 5n;
    let isOdd = false;
    total += 1n;
    return (step: u8) => {
      small += step;
      total *= 2n;
      isOdd = !isOdd;
      [1, 2].forEach((n) => (name += n));
      return `${small} ${total} ${isOdd} ${name}`;
    };
  };
  const [first, second] = [make(1, "a"), make(2, "b")];
  return [first(1), second(5), first(2), second(0)].join();
}

export function returnedClosureSharesWithItsOwn(): string {
  function make() {
    let count: u32 = 0;
    return () => {
      const bump = () => ++count;
      count += 10;
      bump();
      return () => `${bump()}/${count++}`;
    };
  }
  const outer = make();
  const [a, b] = [outer(), outer()];
  return [a(), b(), make()()(), a()].join();
}

export function returnedClosureIsNotAlone(): string {
  const readers: (() => u32)[] = [];
  function make(isEarly: boolean): () => u32 {
    for (let at: u32 = 0; at < 3; at++) {
      let count = at;
      readers.push(() => count);
      if (isEarly || at === 2) return () => (count += at + 1);
    }
    let alone: u32 = 7;
    return () => alone++;
  }
  const all = [make(true), make(false)];
  return `${[...all, ...all].map((it) => it())} ${readers.map((it) => it())}`;
}

export function returnedClosureCallsAnotherFirst(): string {
  const counter = (count: u32) => () => ++count;
  const chain = (inner: () => u32, sum: u32) => () => (sum += inner() + sum + inner());
  const both = chain(chain(counter(0), 1), 2);
  return `${both()} ${both()}`;
}

export function restAfterAnOmittedArgumentIsAnEmptyArray(): string {
  type Note = (first?: u32, ...words: string[]) => string;
  const tail = "!";
  function nested(first: u32 = 2, ...words: string[]) {
    words.push(tail);
    return `${first}${words.join("")}`;
  }
  const all: Note[] = [
    (first = 1, ...words) => `${first}${words.push(tail)}${words.join("")}`,
    nested,
  ];
  return all.map((note) => `${note()} ${note()} ${note(5)} ${note(6, "a", "b")}`).join();
}
