import {
  AccountId,
  Bound,
  BoundedBytes,
  BoundedVec,
  Bytes,
  Bytes4,
  Compact,
  FixedU128,
  H256,
  Option,
  Pair,
  Perbill,
  Triple,
  u128,
} from "@subsembly/core-support";

export enum Colour {
  Red,
  Green = 5,
  Blue,
}

export abstract class Figure {}

export namespace Figure {
  export class Dot extends Figure {}

  /** @index 7 */
  export class Box extends Figure {
    constructor(
      readonly width: u16,
      readonly colour: Colour,
    ) {
      super();
    }
  }

  /** @unnamed */
  export class Label extends Figure {
    constructor(readonly text: string) {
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
    readonly next: Link | null,
  ) {}
}

/** @length 3 */
export type Point = i16[];

export class Three implements Bound {
  max(): u32 {
    return 3;
  }
}

export class Sample {
  flag: bool = false;
  small: i8 = -1;
  signed: i64 = -2;
  wide: u128 = u128.zero();
  packed: Compact<u64> = 3;
  text: string = 'say "hi"';
  bytes: Bytes = Bytes.empty();
  tag: Bytes4 = Bytes.fromText("none");
  owner: Option<AccountId> = Option.none<AccountId>();
  digest: H256 = H256.zero();
  pair: Pair<u8, string> = new Pair<u8, string>(1, "one");
  triple: Triple<u8, bool, Colour> = new Triple<u8, bool, Colour>(1, true, Colour.Blue);
  point: Point = [0, 0, 0];
  few: BoundedVec<u16, Three> = [];
  short: BoundedBytes<Three> = Bytes.empty();
  figures: Figure[] = [new Figure.Dot()];
  tree: Tree<u32> = new Tree<u32>(0, []);
  chain: Link | null = null;
  share: Perbill = Perbill.fromPercent(50);
  rate: FixedU128 = FixedU128.one();
}
