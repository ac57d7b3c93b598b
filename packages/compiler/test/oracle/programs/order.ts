// The order in which the parts of an expression run.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

interface Triple {
  a: i32;
  b: i32;
  c: i32;
}

function digits(a: i32, b: i32, c: i32): i32 {
  return a * 100 + b * 10 + c;
}

class Logged {
  constructor(
    public log: string[],
    public value: i32,
  ) {
    log.push(`new ${value}`);
  }
  add(n: i32): Logged {
    this.log.push(`add ${n}`);
    this.value += n;
    return this;
  }
  get next(): i32 {
    this.log.push("next");
    return ++this.value;
  }
}

export function literalRunsInWrittenOrder(): string {
  const log: string[] = [];
  const t: Triple = { c: note(log, "c", 1), a: note(log, "a", 2), b: note(log, "b", 3) };
  return `${log} ${digits(t.a, t.b, t.c)}`;
}

export function literalReadsVariableBeforeLaterChange(): string {
  let n = 1;
  const t: Triple = { c: n, b: n++, a: n };
  return `${digits(t.a, t.b, t.c)}`;
}

export function nestedLiteralRunsDepthFirst(): string {
  const log: string[] = [];
  const made = {
    z: [note(log, "1", 1), note(log, "2", 2)],
    y: { q: note(log, "3", 3n) },
    x: note(log, "4", "s"),
  };
  return `${log} ${made.z} ${made.y.q} ${made.x}`;
}

export function discriminantWrittenLast(): string {
  const log: string[] = [];
  const made: { kind: "A"; p: i32; q: i32 } | { kind: "B" } = {
    q: note(log, "q", 1),
    p: note(log, "p", 2),
    kind: "A",
  };
  return `${log} ${made.p}${made.q}`;
}

export function spreadCopiesBeforeLaterField(): string {
  const source: Triple = { a: 1, b: 2, c: 3 };
  const copy = { ...source, c: (source.a = 9) };
  return `${digits(copy.a, copy.b, copy.c)}`;
}

export function spreadCopiesAfterEarlierField(): string {
  const source = { a: 1, b: 2 };
  const copy: Triple = { c: (source.a = 9), ...source };
  return `${digits(copy.a, copy.b, copy.c)}`;
}

export function overriddenFieldStillRuns(): string {
  const log: string[] = [];
  const changes: { a?: i32 }[] = [{ a: 5 }, {}];
  for (const change of changes)
    log.push(`${{ a: note(log, "own", 1), ...note(log, "spread", change) }.a}`);
  return log.join();
}

export function overriddenSpreadStillRuns(): string {
  const log: string[] = [];
  const made = { ...note(log, "first", { a: 1 }), ...note(log, "second", { a: 2 }) };
  return `${log} ${made.a}`;
}

export function arraySpreadCopiesAtItsTurn(): string {
  const items = [1, 2];
  const all = [...items, items.push(7), ...items, items.pop()!, ...items];
  return all.join();
}

export function argumentsRunLeftToRight(): string {
  let n = 1;
  return `${digits(n++, n++, n)} ${digits(n, (n = 7), n)}`;
}

export function argumentIsReadBeforeClosureChangesIt(): string {
  let n = 1;
  const bump = () => ++n;
  return `${digits(n, bump(), n)} ${n + bump() * n}`;
}

export function receiverRunsBeforeArguments(): string {
  const log: string[] = [];
  const made = new Logged(log, note(log, "start", 1)).add(note(log, "x", 2)).add(note(log, "y", 3));
  return `${log} ${made.value}`;
}

export function receiverIsKeptWhenArgumentReassignsIt(): string {
  const first = [1];
  let items = first;
  const swap = () => {
    items = [5];
    return 2;
  };
  items.push(swap());
  return `${first} ${items}`;
}

export function calleeIsReadBeforeArguments(): string {
  let f = (n: i32) => n + 1;
  const swap = () => {
    f = (n) => n * 100;
    return 2;
  };
  return `${f(swap())} ${f(2)}`;
}

export function calleeFieldIsReadBeforeArguments(): string {
  const holder = { f: (n: i32) => n + 1 };
  const swap = () => {
    holder.f = (n) => n * 100;
    return 2;
  };
  return `${holder.f(swap())} ${holder.f(2)}`;
}

export function templatePartsRunInOrder(): string {
  let n = 0;
  let b = 0n;
  return `${n++}${n}${++n}${n} ${b++}${b}${(b += 5n)}${b}`;
}

export function templatePrintsArrayAtItsTurn(): string {
  const items = [1];
  return `${items}/${items.push(2)}/${items}/${items.pop()}/${items}`;
}

export function concatenationReadsLeftFirst(): string {
  let text = "a";
  const change = () => (text = "z");
  return text + change() + text;
}

export function comparisonsRunLeftFirst(): string {
  const log: string[] = [];
  const l = () => note(log, "l", 1n);
  const r = () => note(log, "r", 2n);
  return `${l() > r()} ${l() >= r()} ${l() < r()} ${l() <= r()} ${l() !== r()} ${log}`;
}

export function precedenceDoesNotReorder(): string {
  const log: string[] = [];
  const value =
    note(log, "a", 2n) +
    note(log, "b", 3n) * note(log, "c", 2n) ** (note(log, "d", 3n) ** note(log, "e", 2n));
  return `${log} ${value}`;
}

export function leftBigintIsReadBeforeRightChangesIt(): string {
  let b = 10n;
  const value = b + (b = 1n) + b++ + b;
  return `${value} ${b}`;
}

export function ternaryRunsOneBranch(): string {
  const log: string[] = [];
  for (const flag of [true, false]) {
    const made = note(log, "if", flag) ? { n: note(log, "then", 1) } : { n: note(log, "else", 2) };
    log.push(`${made.n}`);
  }
  return log.join();
}

export function skippedOperandBuildsNothing(): string {
  const log: string[] = [];
  for (const flag of [true, false]) {
    const result = flag && [...note(log, "spread", [1])].some((n) => note(log, "test", n > 0));
    log.push(`${result}`);
  }
  return log.join();
}

export function arrayRunsBeforeIndex(): string {
  let items = [1, 2];
  const index = () => {
    items = [8, 9];
    return 1;
  };
  return `${items[index()]} ${items[1]}`;
}

export function getterRunsEachTimeItIsRead(): string {
  const log: string[] = [];
  const source = new Logged(log, 0);
  const t: Triple = { b: source.next, c: source.next, a: source.next };
  return `${digits(t.a, t.b, t.c)} ${log}`;
}

export function loopClausesRunInOrder(): string {
  const log: string[] = [];
  for (
    let i = note(log, "start", 0);
    note(log, "test", { i }).i < 2;
    i += note(log, "step", [1])[0]
  ) {
    if (i === 0) continue;
    log.push("body");
  }
  return log.join();
}

export function commaRunsBothSides(): string {
  const log: string[] = [];
  const value = (log.push("a"), log.push("b"), log.length);
  return `${log} ${value}`;
}

export function mapSetRunsKeyThenValue(): string {
  const log: string[] = [];
  const map = new Map<string, i32>();
  note(log, "map", map)
    .set(note(log, "key", "a"), note(log, "value", 1))
    .set("b", map.get("a")! + 1);
  return `${log} ${[...map.values()]}`;
}
