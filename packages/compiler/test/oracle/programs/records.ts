// Records are references: who shares one, and what a spread copies.

interface Point {
  x: i32;
  y: i32;
}

interface Twin {
  y: i32;
  x: i32;
}

interface Line {
  from: Point;
  to: Point;
}

interface Options {
  depth?: u32;
  name?: string;
}

interface Labelled extends Point {
  label: string;
}

interface Circle {
  kind: "Circle";
  radius: u32;
}

type Shape = Circle | { kind: "Square"; side: u32 };

function show(point: Point): string {
  return `(${point.x} ${point.y})`;
}

function nudge(twin: Twin): Twin {
  twin.x += 1;
  return twin;
}

function grow(shape: Shape): void {
  if (shape.kind === "Circle") shape.radius += 1;
  else shape.side += 1;
}

function origin(): Point {
  return { x: 0, y: 0 };
}

export function aliasSeesChange(): string {
  const a: Point = { x: 1, y: 2 };
  const b = a;
  b.x = 5;
  return `${show(a)} ${a === b}`;
}

export function equalRecordsAreNotIdentical(): string {
  const a = origin();
  const b = origin();
  a.x++;
  return `${origin() === origin()} ${a !== b} ${show(b)}`;
}

export function structuralTwinIsTheSameObject(): string {
  const point: Point = { x: 1, y: 2 };
  const back = nudge(point);
  back.y = 9;
  return `${show(point)} ${back === point}`;
}

export function inferredRecordIsTheSameObject(): string {
  const loose = { y: 4, x: 3 };
  const point: Point = loose;
  point.x = 8;
  nudge(loose);
  return `${loose.x} ${show(point)} ${loose === point}`;
}

export function aliasThroughUnion(): string {
  const circle: Circle = { kind: "Circle", radius: 1 };
  const shapes: Shape[] = [circle, circle];
  shapes.forEach(grow);
  return `${circle.radius} ${shapes[0] === circle} ${shapes[0] === shapes[1]}`;
}

export function aliasOutOfUnion(): string {
  const shapes: Shape[] = [{ kind: "Circle", radius: 1 }];
  const first = shapes[0];
  if (first.kind !== "Circle") return "square";
  const circle: Circle = first;
  circle.radius = 7;
  grow(shapes[0]);
  return `${first.radius} ${circle.radius}`;
}

export function aliasThroughOptional(): string {
  const point = origin();
  const holder: { at?: Point } = { at: point };
  if (holder.at) holder.at.x = 3;
  return `${show(point)} ${holder.at === point}`;
}

// Refused: A 'Point' and a 'Labelled' are never equal
export function aliasThroughWiderInterface(): string {
  const labelled: Labelled = { label: "a", x: 1, y: 2 };
  const point: Point = labelled;
  point.y = 7;
  nudge(labelled);
  return `${labelled.label}${show(labelled)} ${point === labelled}`;
}

export function aliasThroughReadonlyView(): string {
  const point = origin();
  const view: Readonly<Point> = point;
  point.x = 4;
  return `${view.x} ${view === point}`;
}

export function spreadMakesANewRecord(): string {
  const a: Point = { x: 1, y: 2 };
  const b = { ...a };
  b.x = 9;
  return `${show(a)}${show(b)} ${a === b}`;
}

export function spreadIsShallow(): string {
  const line: Line = { from: origin(), to: origin() };
  const copy = { ...line, to: { ...line.to } };
  copy.from.x = 1;
  copy.to.x = 2;
  return `${show(line.from)}${show(line.to)} ${copy.from === line.from}`;
}

export function laterSpreadWins(): string {
  const a: Point = { x: 1, y: 2 };
  const b = { y: 20 };
  return show({ ...a, ...b }) + show({ ...b, ...a }) + show({ ...a, x: 7 });
}

export function spreadSkipsMissingOptionalField(): string {
  const base: Options = { depth: 1, name: "base" };
  const change: Options = { depth: 0 };
  const merged = { ...base, ...change };
  return `${merged.depth} ${merged.name}`;
}

export function spreadCopiesExplicitUndefined(): string {
  const base: Options = { depth: 1, name: "base" };
  const change: Options = { name: undefined };
  const merged: Options = { ...base, ...change };
  return `${merged.depth} ${merged.name}`;
}

export function spreadOfPartialOverDefaults(): string {
  const move = (point: Point, change: Partial<Point>): Point => ({ ...point, ...change });
  return show(move({ x: 1, y: 2 }, { y: 0 })) + show(move({ x: 1, y: 2 }, {}));
}

export function spreadOfAbsentRecord(): string {
  const all: (Point | undefined)[] = [undefined, { x: 5, y: 6 }];
  return all.map((point) => show({ x: 1, y: 1, ...point })).join();
}

export function spreadAddsAndRetypesFields(): string {
  const point = origin();
  const named = { ...point, label: "o", y: "why" };
  return `${named.x} ${named.y} ${named.label}`;
}

export function spreadOfUnionKeepsItsVariant(): string {
  const shapes: Shape[] = [
    { kind: "Circle", radius: 1 },
    { kind: "Square", side: 5 },
  ];
  const copies = shapes.map((shape): Shape => ({ ...shape }));
  copies.forEach(grow);
  return [...shapes, ...copies]
    .map((shape) => (shape.kind === "Circle" ? shape.radius : shape.side))
    .join();
}

export function sameRecordInTwoFields(): string {
  const point = origin();
  const line: Line = { from: point, to: point };
  line.from.x = 2;
  line.to = { x: 8, y: 8 };
  line.from.y = 3;
  return show(point) + show(line.to);
}

export function fillSharesOneRecord(): string {
  const points = [origin(), origin(), origin()].fill(origin(), 1);
  points[1].x = 4;
  return points.map(show).join();
}

export function literalInLoopIsFreshEachTime(): string {
  const all: { items: i32[] }[] = [];
  for (let i = 0; i < 3; i++) {
    const made = { items: [0] };
    made.items.push(i);
    all.push(made);
  }
  return all.map((made) => made.items.join("")).join();
}

export function arraySearchGoesByIdentity(): string {
  const point = origin();
  const points = [origin(), point];
  return `${points.indexOf(point)} ${points.includes(origin())} ${points.indexOf(nudge(point))}`;
}

export function reassignedParameterLeavesCaller(): string {
  const reset = (point: Point) => {
    point.x = 1;
    point = origin();
    point.x = 2;
    return point;
  };
  const mine = origin();
  const other = reset(mine);
  return show(mine) + show(other);
}

export function bigintFieldIsAValue(): string {
  const a = { amount: 5n };
  const b = { ...a };
  const before = a.amount;
  a.amount += 1n;
  b.amount++;
  b.amount++;
  return `${before} ${a.amount} ${b.amount}`;
}

export function shorthandCopiesTheVariable(): string {
  let x = 1;
  const y = 2;
  const point = { x, y };
  x = 10;
  return `${show(point)} ${x}`;
}

export function fieldsOfEverySize(): string {
  const mixed: { a: u8; b: u64; c: bool; d: bigint; e: i16; f: string; g: i8 } = {
    g: -128,
    f: "f",
    e: -32768,
    d: 1n << 100n,
    c: true,
    b: 9007199254740991,
    a: 255,
  };
  const copy = { ...mixed, c: false };
  return `${copy.a} ${copy.b} ${copy.c} ${copy.d} ${copy.e} ${copy.f} ${copy.g}`;
}

export function fieldsWithAwkwardNames(): string {
  const odd = { length: 1, type: "t", default: 2, new: 3, size: 4, "two words": 5 };
  odd["length"] += 1;
  return `${odd.length}${odd.type}${odd.default}${odd.new}${odd.size}${odd["two words"]}`;
}

export function arrayOfTwinsIsTheSameArray(): string {
  const points: Point[] = [origin()];
  const twins: Twin[] = points;
  twins.push({ y: 1, x: 2 });
  return `${points.map(show)} ${points === twins}`;
}

// Refused: loses its field depth
export function inSeesAFieldOfTheWiderType(): string {
  const [deep] = [{ breadth: 1, depth: 2 }];
  const flat: { breadth: i32 } = deep;
  return `${"depth" in flat}`;
}

// Refused: loses its field bonus
export function spreadSeesAFieldOfTheWiderType(): string {
  const [full] = [{ wage: 1, bonus: 2 }];
  const part: { wage: i32 } = full;
  return `${{ ...{ bonus: 5 }, ...part }.bonus}`;
}
