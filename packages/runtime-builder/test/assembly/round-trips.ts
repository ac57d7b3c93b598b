// Values that storage must either give back as they were put, or refuse.
import {
  AccountId,
  Bytes,
  codecOf,
  DispatchResult,
  Option,
  Origin,
  Pair,
  Perbill,
  RuntimeCall,
  StorageMap,
  StorageValue,
  StorageValueWithDefault,
  Weight,
} from "@subsembly/core-support";
import { Fee, Garden, Member, Order, Plot, ProbeStorageEntries, Tier } from "./codec-changes-data";

export class Clamped {
  constructor(public level: u32) {
    this.level = min<u32>(level, 100);
  }
}

export class Sorted {
  constructor(readonly items: u32[]) {
    items.sort();
  }
}

export class Forgetful {
  amount: u32 = 0;

  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  constructor(amount: u32) {}
}

export class Popping {
  last: u32 = this.items.pop();

  constructor(readonly items: u32[]) {}
}

export class Unset {
  name!: string;
}

export abstract class Shape {
  private seen: u32 = 0;
  notes: string[] = [];
  parent: Shape | null = null;
  lookups: Map<u32, u32> = new Map<u32, u32>();

  constructor(readonly corners: u8) {}

  see(): Shape {
    this.seen++;
    return this;
  }
}

export namespace Shape {
  export class Square extends Shape {
    constructor(readonly side: u32) {
      super(4);
    }
  }
}

class Tile extends Shape.Square {}

class Heavy extends Weight {}

class Span extends Pair<u32, u32> {}

class Stack extends Array<u16> {}

export class Link {
  constructor(
    public next: Link | null,
    readonly tags: Bytes[] | null = null,
    readonly call: Option<RuntimeCall> = Option.none<RuntimeCall>(),
  ) {}
}

export class Tree {
  constructor(readonly children: Tree[]) {}
}

export namespace TripsStorageEntries {
  export function Fees(): StorageMap<Fee, u32> {
    return new StorageMap<Fee, u32>("Trips", "Fees");
  }
  export function Head(): StorageValue<Link> {
    return new StorageValue<Link>("Trips", "Head");
  }
  export function Root(): StorageValue<Tree> {
    return new StorageValue<Tree>("Trips", "Root");
  }
  export function Rate(): StorageValue<Perbill> {
    return new StorageValue<Perbill>("Trips", "Rate");
  }
  export function Seen(): StorageValueWithDefault<u32> {
    return new StorageValueWithDefault<u32>("Trips", "Seen", () => 0);
  }
}

export namespace TripsEvents {
  export declare function Charged(fee: Fee, plot: Plot, text: string): void;
}

export namespace TripsCalls {
  export declare function charge(fee: Fee): RuntimeCall;
}

export class TripsConfig {
  static fee(): Fee {
    return new Fee(10);
  }

  static newcomer(): Member {
    return new Member();
  }
}

export class TripsGenesis {
  rate: Perbill = new Perbill(0);

  build(): void {
    TripsStorageEntries.Rate().put(this.rate);
  }
}

export class Trips {
  /** @call_index 0 */
  static wrap(_who: AccountId, _call: RuntimeCall): DispatchResult {
    return DispatchResult.ok();
  }

  /** @call_index 1 */
  static consume(_who: AccountId, flat: u32[], deep: u32[][], member: Member): DispatchResult {
    TripsStorageEntries.Seen().put(consume(flat, deep, member));
    return DispatchResult.ok();
  }

  /** @call_index 2 */
  static charge(_who: AccountId, _fee: Fee): DispatchResult {
    return DispatchResult.ok();
  }
}

export class TripsWeights {
  static charge(): Weight {
    return new Weight(1);
  }

  static wrap(): Weight {
    return new Weight(1);
  }

  static consume(flat: u32[], deep: u32[][], member: Member): Weight {
    return new Weight(consume(flat, deep, member));
  }
}

/** Gives a digit for each argument, and changes them all. */
function consume(flat: u32[], deep: u32[][], member: Member): u32 {
  const tier = <u32>member.tier;
  member.tier = Tier.High;
  return 100 * flat.pop() + 10 * deep[0].pop() + tier;
}

function square(): Shape {
  return new Shape.Square(3);
}

function withNote(shape: Shape): Shape {
  shape.notes.push("red");
  return shape;
}

function ownParent(shape: Shape): Shape {
  shape.parent = shape;
  return shape;
}

function clampedAt(level: u32): Clamped {
  const clamped = new Clamped(0);
  clamped.level = level;
  return clamped;
}

function sortedThen(last: u32): Sorted {
  const sorted = new Sorted([2, 1]);
  sorted.items.push(last);
  return sorted;
}

function forgetful(amount: u32): Forgetful {
  const value = new Forgetful(0);
  value.amount = amount;
  return value;
}

function order(price: u32): Order {
  const buy = new Order.Buy();
  buy.price = price;
  return buy;
}

/** @runtime_api 1 */
export class Try {
  static encode(name: string): Bytes {
    if (name == "order") return codecOf<Order>().encode(order(0));
    if (name == "priced order") return codecOf<Order>().encode(order(7));
    if (name == "fee in an array") return codecOf<Fee[]>().encode([new Fee(10)]);
    if (name == "level") return codecOf<Clamped[]>().encode([clampedAt(100), clampedAt(1)]);
    if (name == "high level") return codecOf<Clamped[]>().encode([clampedAt(1), clampedAt(101)]);
    if (name == "sorted") return codecOf<Sorted>().encode(sortedThen(3));
    if (name == "unsorted") return codecOf<Sorted>().encode(sortedThen(0));
    if (name == "forgotten") return codecOf<Forgetful>().encode(forgetful(5));
    if (name == "popping") return codecOf<Popping>().encode(new Popping([1, 2]));
    if (name == "square") return codecOf<Shape>().encode(square());
    if (name == "seen square") return codecOf<Shape>().encode(square().see());
    if (name == "noted square") return codecOf<Shape>().encode(withNote(square()));
    if (name == "own parent") return codecOf<Shape>().encode(ownParent(square()));
    if (name == "tile") return codecOf<Shape>().encode(new Tile(3));
    if (name == "weight") return codecOf<Weight>().encode(new Weight(1));
    if (name == "heavy") return codecOf<Weight>().encode(new Heavy(1));
    if (name == "span") return codecOf<Pair<u32, u32>>().encode(new Span(1, 2));
    if (name == "array") return codecOf<u16[]>().encode([1]);
    if (name == "stack") return codecOf<u16[]>().encode(new Stack());
    if (name == "fee in a call") return TripsCalls.charge(new Fee(10)).encoded;
    if (name == "tier") return codecOf<Tier>().encode(Tier.High);
    if (name == "cast tier") return codecOf<Tier>().encode(<Tier>257);
    if (name == "holey tiers") return codecOf<Tier[]>().encode(new Array<Tier>(1));
    if (name == "holey plots") return codecOf<Plot[]>().encode(new Array<Plot>(1));
    if (name == "unset") return codecOf<Unset>().encode(new Unset());
    if (name == "emoji") return codecOf<string>().encode("😀");
    if (name == "first half") return codecOf<string>().encode("a😀".slice(0, 2));
    if (name == "second half") return codecOf<string>().encode("😀a".slice(1));
    if (name == "some null")
      return codecOf<Option<Plot | null>>().encode(Option.some<Plot | null>(null));
    throw new Error("There is no such case.");
  }

  static put(name: string): void {
    if (name == "order") ProbeStorageEntries.LastOrder().put(order(7));
    if (name == "fee") ProbeStorageEntries.LastFee().put(new Fee(10));
    if (name == "fee as a key") TripsStorageEntries.Fees().insert(new Fee(10), 1);
    if (name == "plot") ProbeStorageEntries.LastPlot().put(new Plot(5));
    if (name == "garden") ProbeStorageEntries.LastPlot().put(new Garden(5));
    if (name == "member") ProbeStorageEntries.LastMember().put(new Member());
    if (name == "high rate") TripsStorageEntries.Rate().put(new Perbill(1_000_000_001));
    if (name == "ring") {
      const link = new Link(null);
      link.next = link;
      TripsStorageEntries.Head().put(link);
    }
  }

  static rate(stored: Bytes): Option<Perbill> {
    return codecOf<Perbill>().decode(stored);
  }

  /** Stores a chain whose last link has the tags and the call, and reads it again. */
  static links(count: u32, tags: Bytes[] | null, call: Option<RuntimeCall>): bool {
    let link = new Link(null, tags, call);
    for (let i: u32 = 1; i < count; i++) link = new Link(link);
    TripsStorageEntries.Head().put(link);
    return TripsStorageEntries.Head().get().isSome;
  }

  static trees(count: u32): bool {
    let tree = new Tree([]);
    for (let i: u32 = 1; i < count; i++) tree = new Tree([tree]);
    TripsStorageEntries.Root().put(tree);
    return TripsStorageEntries.Root().get().isSome;
  }

  static isLink(encoded: Bytes): bool {
    return codecOf<Link>().decode(encoded).isSome;
  }

  static isTree(encoded: Bytes): bool {
    return codecOf<Tree>().decode(encoded).isSome;
  }

  /** Weighs a call, runs it twice, and weighs it again. */
  static run(call: RuntimeCall): u64[] {
    const origin = Origin.signed(AccountId.from(Bytes.repeat(1, 32)));
    const seen: u64[] = [call.info().callWeight.refTime];
    for (let i = 0; i < 2; i++) {
      assert(!call.dispatchBypassFilter(origin).failed);
      seen.push(TripsStorageEntries.Seen().get());
    }
    seen.push(call.info().callWeight.refTime);
    return seen;
  }

  static report(): Fee {
    TripsEvents.Charged(new Fee(10), new Garden(5), "😀".slice(1));
    return new Fee(10);
  }
}
