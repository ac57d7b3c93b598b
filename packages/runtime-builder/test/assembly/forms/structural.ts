// Each data form, with the names, the fields and the docs of its twin in classes.ts.
import type { AccountId, BoundedBytes, BoundedVec, Compact } from "@subsembly/core-support";

export const FEW: u32 = 3;

interface Owned {
  /** Who may change it. */
  owner: AccountId;
}

/** An offer. */
interface Bid extends Owned {
  amount: bigint;
  memo?: string;
}

type Status = "rising" | "in-progress" | "Done";

interface Falling {
  dropPerBlock: Compact<u64>;
  type: "falling";
  status: Status;
}

export type Pricing =
  | { type: "Free" }
  | {
      /**
       * It goes up.
       * @index 7
       */
      type: "Rising";
      step: u32;
    }
  | Falling;

export interface Tree<T> {
  item: T;
  children: readonly Tree<T>[];
}

export type Link = { id: u8; next?: Link };

export type Sum = { op: "Leaf"; value: i8 } | { op: "Add"; left: Sum; right: Sum };

export type Point = { y: u16; x: u64; range: [u8, bigint] };

export interface Key {
  status: Status;
  id: u32;
}

export class Note {
  constructor(
    readonly bid: Bid,
    readonly size?: u16,
  ) {}

  isRead = false;
  title = "none";
  stake = 0n;
}

export interface Sample {
  best?: Bid;
  pricings: ReadonlyArray<Pricing>;
  status: Status | undefined;
  state: Status | null;
  count: u32 | null;
  flag: boolean | undefined;
  wide: bigint | undefined;
  text: string | undefined;
  pair: [u32, string];
  triple: readonly [boolean, Status, Point];
  nothing: [];
  tree: Tree<i16>;
  link: Link | null;
  sum: Sum;
  both: Owned & { isOpen: boolean };
  few: BoundedVec<Status, typeof FEW>;
  short: BoundedBytes<2>;
  note: Note;
}

export function origin(): Point {
  return { x: 1, y: 2, range: [3, 4n] };
}

export function moved(point: Point): u64 {
  point.range[0]++;
  return point.range[0];
}
