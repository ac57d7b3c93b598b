// Generic functions, interfaces, unions and classes, and recursive types.

interface Box<T> {
  value: T;
}

type Result<T, E = string> = { kind: "Ok"; value: T } | { kind: "Err"; error: E };

interface List<T> {
  head: T;
  tail?: List<T>;
}

interface Tree {
  key: i32;
  left: Tree | null;
  right: Tree | null;
}

type Expression =
  | { op: "value"; value: bigint }
  | { op: "add" | "multiply"; left: Expression; right: Expression }
  | { op: "sum"; terms: Expression[] };

interface Team {
  name: string;
  members: Member[];
}

interface Member {
  name: string;
  team?: Team;
}

function identity<T>(value: T): T {
  return value;
}

function box<T>(value: T): Box<T> {
  return { value };
}

function mapBox<T, U>({ value }: Box<T>, f: (value: T) => U): Box<U> {
  return { value: f(value) };
}

function orElse<T>(value: T | undefined, other: T): T {
  return value ?? other;
}

function truth<T>(value: T): string {
  return value ? "y" : "n";
}

function same<T>(a: T, b: T): bool {
  return a === b;
}

function last<T>(items: readonly T[]): T | undefined {
  return items.at(-1);
}

function zip<A, B>(left: A[], right: B[]): [A, B][] {
  return left.map((item, i) => [item, right[i]]);
}

function groupBy<T, K>(items: T[], keyOf: (item: T) => K) {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

function andThen<T, U, E>(result: Result<T, E>, f: (value: T) => Result<U, E>): Result<U, E> {
  return result.kind === "Ok" ? f(result.value) : result;
}

function halve(n: u32): Result<u32> {
  return n % 2 === 0 ? { kind: "Ok", value: n / 2 } : { kind: "Err", error: `odd ${n}` };
}

function richest<T extends { funds: bigint }>(all: T[]): T {
  return all.reduce((best, next) => (next.funds > best.funds ? next : best));
}

function once<T>(make: () => T): () => T {
  let made: Box<T> | undefined;
  return () => (made ??= box(make())).value;
}

function toArray<T>(list: List<T> | undefined): T[] {
  const items: T[] = [];
  for (let at = list; at; at = at.tail) items.push(at.head);
  return items;
}

function insert(tree: Tree | null, key: i32): Tree {
  if (!tree) return { key, left: null, right: null };
  return key < tree.key
    ? { ...tree, left: insert(tree.left, key) }
    : { ...tree, right: insert(tree.right, key) };
}

function keys(tree: Tree | null): i32[] {
  return tree ? [...keys(tree.left), tree.key, ...keys(tree.right)] : [];
}

function evaluate(expression: Expression): bigint {
  switch (expression.op) {
    case "value":
      return expression.value;
    case "add":
      return evaluate(expression.left) + evaluate(expression.right);
    case "multiply":
      return evaluate(expression.left) * evaluate(expression.right);
    case "sum":
      return expression.terms.map(evaluate).reduce((a, b) => a + b, 0n);
  }
}

class Stack<T> {
  private items: T[] = [];
  push(...items: T[]) {
    this.items.push(...items);
    return this;
  }
  pop() {
    return this.items.pop();
  }
  map<U>(f: (item: T) => U) {
    return new Stack<U>().push(...this.items.map((item) => f(item)));
  }
}

export function identityOfEachKind(): string {
  const point = { x: 1 };
  return `${identity(1)} ${identity(2n)} ${identity("s")} ${identity(true)} ${identity(point) === point} ${identity([1, 2])}`;
}

export function boxesOfBoxes(): string {
  const inner = box(1n);
  const outer = box(box(inner));
  outer.value.value.value += 1n;
  return `${inner.value}`;
}

export function resultTypeComesFromTheCallback(): string {
  return mapBox(
    mapBox(box(21), (n) => [BigInt(n), 2n]),
    ([a, b]) => `${a * b}`,
  ).value;
}

export function genericCoalescingKeepsFalsy(): string {
  return `${orElse([0].at(0), 5)} ${orElse([0].at(1), 5)} [${orElse([""].at(0), "x")}] ${orElse([false].at(0), true)} ${orElse([0n].at(0), 1n)}`;
}

export function genericTruthiness(): string {
  return [
    truth(0),
    truth(1),
    truth(0n),
    truth(1n << 64n),
    truth(""),
    truth("a"),
    truth(false),
    truth(box(0)),
    truth([0].at(0)),
  ].join("");
}

export function genericEquality(): string {
  return `${same(1n << 70n, 2n ** 70n)} ${same(`${1}`, "1")} ${same(box(1), box(1))} ${same([1].at(0), [1].at(0))}`;
}

export function optionalOfAnOptionalIsFlat(): string {
  const items: (u32 | undefined)[] = [1, undefined];
  return `${last(items) === undefined} ${last(items) ?? 4} ${last(items.slice(0, 1))} ${last(items.slice(2))}`;
}

export function zipMakesTuples(): string {
  return zip(["a", "b"], zip([1, 2], [true, false]))
    .map(([word, [n, flag]]) => `${word}${n}${flag}`)
    .join();
}

export function groupByTwoKeyTypes(): string {
  const words = ["ant", "be", "ape"];
  return `${[...groupBy(words, (word) => word.length)].map(([key, group]) => `${key}:${group}`)} ${[...groupBy(words, (word) => word.charAt(0)).keys()]}`;
}

export function resultsAreChained(): string {
  return [12, 6, 5]
    .map((n) => andThen(halve(n as u32), halve))
    .map((result) => (result.kind === "Ok" ? `${result.value}` : result.error))
    .join();
}

export function errorKeepsItsIdentityAcrossResultTypes(): string {
  const failed = halve(3);
  const next = andThen(failed, (n): Result<string> => ({ kind: "Ok", value: `${n}` }));
  if (next.kind === "Err") next.error = "changed";
  return failed.kind === "Err" ? failed.error : "ok";
}

export function constraintKeepsTheWholeType(): string {
  return `${
    richest([
      { name: "a", funds: 1n },
      { name: "b", funds: 3n },
    ]).name
  } ${richest([{ funds: 2n, id: 7 }]).id}`;
}

export function genericClosureCaches(): string {
  let calls = 0;
  const zero = once(() => calls++);
  const word = once(() => `w${calls++}`);
  return `${zero()} ${zero()} ${word()} ${word()} ${calls}`;
}

export function genericFunctionAsCallback(): string {
  return [1n, 2n]
    .map(box)
    .map(identity)
    .map(({ value }) => value)
    .join();
}

export function genericArrow(): string {
  const pair = <T>(value: T): T[] => [value, value];
  return `${pair(1)} ${pair("a")}`;
}

export function explicitTypeArgumentWidens(): string {
  const wide = box<u64>(4294967295);
  wide.value += 1;
  const maybe = box<string | undefined>(undefined);
  maybe.value ??= "set";
  return `${wide.value} ${maybe.value}`;
}

export function linkedListsShareATail(): string {
  const tail: List<string> = { head: "b", tail: { head: "c" } };
  const a = { head: "a", tail };
  tail.head = "B";
  return `${toArray(a)} ${toArray({ head: "z", tail })}`;
}

export function linkedListIsReversedInPlace(): string {
  let list: List<i32> | undefined;
  for (const head of [1, 2, 3]) list = { head, tail: list };
  let reversed: List<i32> | undefined;
  while (list) {
    const next: List<i32> | undefined = list.tail;
    list.tail = reversed;
    reversed = list;
    list = next;
  }
  return `${toArray(reversed)}`;
}

export function persistentTree(): string {
  const small = [5, 2, 8].reduce<Tree | null>((tree, key) => insert(tree, key), null);
  const large = insert(small, 3);
  return `${keys(small)} ${keys(large)} ${small?.right === large.right} ${small?.left === large.left}`;
}

export function recursiveUnion(): string {
  const two: Expression = { op: "value", value: 2n };
  return `${evaluate({ op: "sum", terms: [two, { op: "multiply", left: { op: "add", left: two, right: two }, right: { op: "value", value: 1n << 90n } }, { op: "sum", terms: [] }] })}`;
}

export function mutuallyRecursiveCycle(): string {
  const team: Team = { name: "t", members: [] };
  team.members.push({ name: "a", team }, { name: "b" });
  return team.members
    .map((member) => `${member.team?.members[1].name}/${member.team === team}`)
    .join();
}

export function genericClass(): string {
  const stack = new Stack<i32>().push(0, 1);
  const words = stack.map((n) => `n${n}`);
  return `${stack.pop()} ${stack.pop()} ${stack.pop()} ${words.pop()}`;
}

// Refused: This type is computed from another in a way that is not supported here
export function pickAndOmit(): string {
  const member = { name: "a", age: 3, city: "c" };
  const brief: Pick<typeof member, "name"> = { name: member.name };
  const rest: Omit<typeof member, "name"> = { age: 4, city: member.city };
  const whole = { ...brief, ...rest };
  return `${whole.name}${whole.age}${whole.city}`;
}

export function intersectionOfRecords(): string {
  const both: Box<u32> & { label: string } = { value: 1, label: "l" };
  return `${mapBox(both, (n) => n + 1).value}${both.label}`;
}

export function genericKeepsOptionalAndRestParameters(): string {
  const kept = <T>(value: T): T => value;
  const sum = kept((first: u32 = 1, ...others: u32[]) => others.reduce((a, b) => a + b, first));
  const twice = kept((n: u32 = 4) => n * 2);
  return `${sum()} ${sum(2)} ${sum(2, 3, 4)} ${twice()} ${twice(1)}`;
}

class Wrapped<T> {
  constructor(public inner: T) {}
}

class Unwrapped {
  plain: i32 = 2;
}

function innerOf(value: Wrapped<i32> | Unwrapped | undefined): i32 {
  return value instanceof Wrapped ? value.inner : (value?.plain ?? 0);
}

export function instanceOfGenericClass(): string {
  const one = new Wrapped("a");
  const all = [innerOf(new Wrapped<i32>(1)), innerOf(new Unwrapped()), innerOf(undefined)];
  return `${all.join()} ${one instanceof Wrapped}`;
}
