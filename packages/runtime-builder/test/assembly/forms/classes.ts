// The class twin of each form in structural.ts.
import {
  AccountId,
  Bound,
  BoundedBytes,
  BoundedVec,
  Compact,
  Option,
  Pair,
  Triple,
  u128,
  Unit,
} from "@subsembly/core-support";

/** An offer. */
export class Bid {
  constructor(
    /** Who may change it. */
    readonly owner: AccountId,
    readonly amount: u128,
    readonly memo: Option<string>,
  ) {}
}

export enum Status {
  Rising,
  InProgress,
  Done,
}

export abstract class Pricing {}

export namespace Pricing {
  export class Free extends Pricing {}

  /**
   * It goes up.
   * @index 7
   */
  export class Rising extends Pricing {
    constructor(readonly step: u32) {
      super();
    }
  }

  export class Falling extends Pricing {
    constructor(
      readonly dropPerBlock: Compact<u64>,
      readonly status: Status,
    ) {
      super();
    }
  }
}

export class Tree<T> {
  constructor(
    readonly item: T,
    readonly children: Tree<T>[],
  ) {}
}

export class Link {
  constructor(
    readonly id: u8,
    readonly next: Option<Link>,
  ) {}
}

export abstract class Sum {}

export namespace Sum {
  export class Leaf extends Sum {
    constructor(readonly value: i8) {
      super();
    }
  }

  export class Add extends Sum {
    constructor(
      readonly left: Sum,
      readonly right: Sum,
    ) {
      super();
    }
  }
}

export class Point {
  constructor(
    readonly y: u16,
    readonly x: u64,
    public range: Pair<u8, u128>,
  ) {}
}

export class Key {
  constructor(
    readonly status: Status,
    readonly id: u32,
  ) {}
}

export class Note {
  constructor(
    readonly bid: Bid,
    readonly size: Option<u16>,
    readonly isRead: bool,
    readonly title: string,
    readonly stake: u128,
  ) {}
}

export class SampleBoth {
  constructor(
    /** Who may change it. */
    readonly owner: AccountId,
    readonly isOpen: boolean,
  ) {}
}

export class Three implements Bound {
  max(): u32 {
    return 3;
  }
}

export class Two implements Bound {
  max(): u32 {
    return 2;
  }
}

export class Sample {
  constructor(
    readonly best: Option<Bid>,
    readonly pricings: Pricing[],
    readonly status: Option<Status>,
    readonly state: Option<Status>,
    readonly count: Option<u32>,
    readonly flag: Option<boolean>,
    readonly wide: Option<u128>,
    readonly text: Option<string>,
    readonly pair: Pair<u32, string>,
    readonly triple: Triple<boolean, Status, Point>,
    readonly nothing: Unit,
    readonly tree: Tree<i16>,
    readonly link: Link | null,
    readonly sum: Sum,
    readonly both: SampleBoth,
    readonly few: BoundedVec<Status, Three>,
    readonly short: BoundedBytes<Two>,
    readonly note: Note,
  ) {}
}

export function origin(): Point {
  return new Point(2, 1, new Pair<u8, u128>(3, u128.from(4)));
}

export function moved(point: Point): u64 {
  point.range = new Pair<u8, u128>(point.range.first + 1, point.range.second);
  return point.range.first;
}
