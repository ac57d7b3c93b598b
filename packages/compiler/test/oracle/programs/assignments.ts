// What an assignment evaluates, how often, and what it gives.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

class Gauge {
  private level: i32 = 0;
  constructor(private log: string[]) {}
  get value(): i32 {
    this.log.push("get");
    return this.level;
  }
  set value(level: i32) {
    this.log.push(`set ${level}`);
    this.level = level > 10 ? 10 : level;
  }
}

export function fieldTargetRunsBeforeValue(): string {
  const log: string[] = [];
  const box = { n: 0 };
  note(log, "target", box).n = note(log, "value", 4);
  return `${log} ${box.n}`;
}

export function elementTargetRunsBeforeValue(): string {
  const log: string[] = [];
  const items = [0, 0];
  note(log, "array", items)[note(log, "index", 1)] = note(log, "value", 4);
  return `${log} ${items}`;
}

export function targetIsKeptWhenValueReassignsIt(): string {
  const first = { n: 0 };
  let box = first;
  const swap = () => {
    box = { n: 50 };
    return 7;
  };
  box.n = swap();
  return `${first.n} ${box.n}`;
}

export function indexIsKeptWhenValueChangesIt(): string {
  const items = [0, 0, 0];
  let i = 0;
  items[i] = ++i;
  items[i++] = i + 5;
  return `${items} ${i}`;
}

export function compoundFieldRunsTargetOnce(): string {
  const log: string[] = [];
  const box = { n: 1 };
  note(log, "target", box).n += note(log, "value", 4);
  return `${log} ${box.n}`;
}

export function compoundElementRunsIndexOnce(): string {
  const items = [1, 2, 3];
  let i = 0;
  items[i++] += 10;
  items[i++] *= 10;
  return `${items} ${i}`;
}

export function compoundBigintRunsTargetOnce(): string {
  const log: string[] = [];
  const items = [{ amount: 1n }];
  note(log, "array", items)[note(log, "index", 0)].amount += note(log, "value", 1n << 64n);
  return `${log} ${items[0].amount}`;
}

export function compoundStringRunsTargetOnce(): string {
  const log: string[] = [];
  const words = ["a", "b"];
  words[note(log, "index", 1)] += note(log, "value", "c");
  return `${log} ${words}`;
}

export function compoundReadsVariableBeforeValue(): string {
  let n = 1;
  const change = () => {
    n = 100;
    return 2;
  };
  n += change();
  return `${n}`;
}

export function compoundReadsFieldBeforeValue(): string {
  const box = { n: 1, big: 1n };
  const change = () => {
    box.n = 100;
    box.big = 100n;
    return 2;
  };
  box.n += change();
  const n = box.n;
  box.big = 1n;
  box.big += BigInt(change());
  return `${n} ${box.big}`;
}

export function incrementRunsTargetOnce(): string {
  const log: string[] = [];
  const box = { n: 1 };
  const items = [5];
  return `${note(log, "a", box).n++} ${++note(log, "b", box).n} ${items[note(log, "c", 0)]--} ${--items[note(log, "d", 0)]} ${log}`;
}

export function bigintIncrementRunsTargetOnce(): string {
  const log: string[] = [];
  const items = [18446744073709551615n];
  return `${items[note(log, "a", 0)]++} ${items} ${--items[note(log, "b", 0)]} ${log}`;
}

export function chainedAssignment(): string {
  const log: string[] = [];
  const a = { n: 0 };
  const b = { n: 0 };
  note(log, "a", a).n = note(log, "b", b).n = note(log, "value", 3);
  return `${log} ${a.n} ${b.n}`;
}

export function chainedAssignmentToOldObject(): string {
  const first: { next?: { id: i32 }; id: i32 } = { id: 1 };
  let cursor = first;
  cursor.next = cursor = { id: 2 };
  return `${first.next?.id} ${cursor.next?.id} ${cursor.id}`;
}

export function nullishAssignmentRunsTargetOnce(): string {
  const log: string[] = [];
  const box: { n?: i32 } = {};
  for (const n of [0, 5]) log.push(`${(note(log, "target", box).n ??= note(log, "value", n))}`);
  return log.join();
}

export function nullishAssignmentGivesTheStoredArray(): string {
  const box: { items?: i32[] } = {};
  for (const n of [1, 2, 3]) (box.items ??= []).push(n);
  return `${box.items}`;
}

export function logicalAssignmentOnElements(): string {
  const log: string[] = [];
  const items = [0, 3];
  for (const i of [0, 1]) {
    items[note(log, "i", i)] ||= note(log, "or", 7);
    items[note(log, "j", i)] &&= note(log, "and", items[i] + 1);
  }
  return `${log} ${items}`;
}

export function accessorsRunOnceEach(): string {
  const log: string[] = [];
  const gauge = new Gauge(log);
  gauge.value += note(log, "value", 4);
  gauge.value++;
  return log.join();
}

export function assignmentGivesItsRightSideNotTheGetter(): string {
  const log: string[] = [];
  const gauge = new Gauge(log);
  const given = (gauge.value = 25);
  return `${given} ${gauge.value} ${log}`;
}

export function logicalAssignmentSkipsSetter(): string {
  const log: string[] = [];
  const gauge = new Gauge(log);
  gauge.value &&= 1;
  gauge.value ||= 2;
  gauge.value ||= 3;
  return log.join();
}

export function assignmentInCondition(): string {
  const stack = [0, 1, 2];
  const log: string[] = [];
  let top: i32 | undefined;
  while ((top = stack.pop()) !== undefined) log.push(`${top + 1}`);
  return log.join();
}

export function everyCompoundOperator(): string {
  let n: u32 = 7;
  return `${(n += 5)} ${(n -= 2)} ${(n *= 6)} ${(n /= 4)} ${(n %= 8)} ${(n **= 2)} ${(n <<= 3)} ${(n >>= 1)} ${(n |= 3)} ${(n &= 77)} ${(n ^= 255)} ${(n >>>= 2)}`;
}

export function elementIsStoredAfterArrayGrows(): string {
  const items = [1];
  const grow = () => {
    for (let i = 0; i < 40; i++) items.push(i);
    return 9;
  };
  items[0] += grow();
  items[1] = grow();
  return `${items[0]} ${items[1]} ${items.length}`;
}

export function assignmentAtLengthAppends(): string {
  const items: i32[] = [];
  items[items.length] = 4;
  items[items.length] = 5;
  items[2] = 6;
  items.length = 2;
  return `${items}`;
}

export function selfReferentialCompound(): string {
  let a = 3;
  a += a += a *= 2;
  let b = 3n;
  b *= b++ + --b;
  return `${a} ${b}`;
}

class Meter {
  reads: i32 = 0;
  private held: i32 = 1;
  get level(): i32 {
    this.reads++;
    return this.held;
  }
  set level(value: i32) {
    this.held = value * 10;
  }
}

export function logicalAssignmentReadsOnce(): string {
  const meter = new Meter();
  const kept = (meter.level ||= 5);
  const assigned = (meter.level &&= 5);
  return `${kept} ${assigned} ${meter.reads} ${meter.level}`;
}
