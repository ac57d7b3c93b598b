import { Option } from "@subsembly/core-support";

class Position {
  constructor(
    public id: u32,
    public size: u32,
    public price: u32,
  ) {}
}

export function records(items: u32[]): u64 {
  const opened: Position[] = [];
  for (let i = 0; i < items.length; i++) opened.push(new Position(i, items[i], 3));
  const repriced: Position[] = [];
  for (let i = 0; i < opened.length; i++) {
    const old = opened[i];
    repriced.push(new Position(old.id, old.size, items[i]));
  }
  let total: u64 = 0;
  for (let i = 0; i < repriced.length; i++) {
    const position = repriced[i];
    total += position.id + position.size * position.price;
  }
  return total;
}

abstract class Fee {}

class Free extends Fee {}

class Flat extends Fee {
  constructor(readonly amount: u32) {
    super();
  }
}

class Rate extends Fee {
  constructor(
    readonly rate: u32,
    readonly cap: u32,
  ) {
    super();
  }
}

function feeOf(item: u32): Fee {
  if (item % 3 == 0) return new Free();
  if (item % 3 == 1) return new Flat(item);
  return new Rate(item, 900);
}

function charge(fee: Fee, size: u32): u32 {
  if (fee instanceof Free) return 0;
  if (fee instanceof Flat) return (fee as Flat).amount;
  const rated = fee as Rate;
  return min(rated.rate * size, rated.cap);
}

export function unions(items: u32[]): u64 {
  const fees: Fee[] = [];
  for (let i = 0; i < items.length; i++) fees.push(feeOf(items[i]));
  let total: u64 = 0;
  for (let size: u32 = 1; size <= 4; size++)
    for (let i = 0; i < fees.length; i++) total += charge(fees[i], size);
  return total;
}

class Offer {
  constructor(readonly limit: Option<u32>) {}
}

function offerOf(item: u32): Option<Offer> {
  if (item % 4 == 0) return Option.none<Offer>();
  return Option.some(new Offer(item % 4 == 1 ? Option.none<u32>() : Option.some(item)));
}

function half(item: u32): Option<u32> {
  return item % 2 == 0 ? Option.some(item / 2) : Option.none<u32>();
}

export function optionals(items: u32[]): u64 {
  let total: u64 = 0;
  for (let i = 0; i < items.length; i++) {
    const offer = offerOf(items[i]);
    total += (offer.isSome ? offer.value.limit.valueOr(5) : 5) + half(items[i]).valueOr(1);
  }
  return total;
}

class Meter {
  private used: u32 = 0;

  constructor(private readonly rate: u32) {}

  add(size: u32): u32 {
    this.used += size * this.rate;
    return this.used;
  }
}

export function closures(items: u32[]): u64 {
  const meters: Meter[] = [];
  for (let i = 0; i < items.length; i++) meters.push(new Meter(items[i]));
  let total: u64 = 0;
  for (let size: u32 = 1; size <= 4; size++)
    for (let i = 0; i < meters.length; i++) total += meters[i].add(size);
  return total;
}
