// Code that takes a processor long for the steps that it counts as.
import { Bytes, truncate, wrappingAdd, wrappingMul } from "@subsembly/core-support";
import { Job, Work } from "./job";

const HIGH: u64 = 0xf000000000000000;

class Link {
  constructor(readonly next: Link | null) {}
}

function scramble(value: u64): u64 {
  return wrappingAdd<u64>(wrappingMul<u64>(value, 6364136223846793005), 1442695040888963407);
}

function divide(job: Job, rounds: u32): void {
  const by = u64(job.order.keyCount) | 3;
  let value = job.result;
  for (let left = rounds; left > 0; left--)
    value = (value | HIGH) / by / by / by / by / by / by / by / by;
  job.result = value;
}

/** A store keeps each branch from becoming a conditional move. */
function branch(job: Job, rounds: u32): void {
  let value = job.result;
  for (let left = rounds; left > 0; left--) {
    value = scramble(value);
    const bits = truncate<u32>(value >> 48);
    if (bits & 1) job.result = 1;
    if (bits & 2) job.result = 2;
    if (bits & 4) job.result = 3;
    if (bits & 8) job.result = 4;
    if (bits & 16) job.result = 5;
    if (bits & 32) job.result = 6;
    if (bits & 64) job.result = 7;
    if (bits & 128) job.result = 8;
  }
  job.result = value;
}

function callIndirectly(job: Job, rounds: u32): void {
  const targets: ((value: u64) => u64)[] = [
    (value: u64): u64 => value ^ 1,
    (value: u64): u64 => value ^ 2,
    (value: u64): u64 => value ^ 4,
    (value: u64): u64 => value ^ 8,
  ];
  let value = job.result;
  for (let left = rounds; left > 0; left--) {
    const target = targets[truncate<i32>(value >> 62)];
    value = scramble(target(value));
  }
  job.result = value;
}

/** Each address waits for the byte before it, so the table needs no costly shuffle. */
function chase(job: Job, rounds: u32): void {
  const table = job.input;
  const length = u64(table.length);
  let value = job.result;
  for (let left = rounds; left > 0; left--) {
    const at = truncate<u32>(wrappingMul<u64>(value >> 32, length) >> 32);
    value = wrappingMul<u64>(wrappingAdd<u64>(value, u64(table.at(at))), 6364136223846793005);
  }
  job.result = value;
}

function allocate(job: Job, rounds: u32): void {
  let head = new Link(null);
  for (let left = rounds; left > 0; left--) head = new Link(new Link(new Link(new Link(head))));
  job.result = head.next ? 1 : 0;
}

function grow(job: Job, rounds: u32): void {
  const items: u64[] = [];
  for (let left = rounds; left > 0; left--) items.push(job.result);
  job.result = u64(items.length);
}

function collect(job: Job, rounds: u32): void {
  const seen = new Set<Link>();
  for (let left = rounds; left > 0; left--) seen.add(new Link(null));
  job.result = u64(seen.size);
}

function spell(job: Job, rounds: u32): void {
  for (let left = rounds; left > 0; left--) {
    job.result = scramble(job.result);
    const text = `${job.result},${left}`.toUpperCase().padStart(64, "0");
    assert(text.split(",").join(";").indexOf(";") > 0);
  }
}

export function takeSteps(job: Job, rounds: u32): void {
  const input = job.input;
  switch (job.order.work) {
    case Work.Divisions:
      return divide(job, rounds);
    case Work.Branches:
      return branch(job, rounds);
    case Work.IndirectCalls:
      return callIndirectly(job, rounds);
    case Work.Chase:
      return chase(job, rounds);
    case Work.Objects:
      return allocate(job, rounds);
    case Work.GrowingArrays:
      return grow(job, rounds);
    case Work.Sets:
      return collect(job, rounds);
    case Work.Strings:
      return spell(job, rounds);
    case Work.Filling:
      for (let left = rounds; left > 0; left--) job.result = Bytes.repeat(1, input.length).at(0);
      break;
    case Work.Copying:
      for (let left = rounds; left > 0; left--) job.result = input.copy().at(0);
      break;
    case Work.Comparing: {
      // The two sides are not aligned alike.
      const early = input.slice(0, input.length - 1);
      const late = input.slice(1, input.length);
      for (let left = rounds; left > 0; left--) assert(early.compare(late) === 0);
      break;
    }
    case Work.Utf8:
      for (let left = rounds; left > 0; left--)
        job.result = Bytes.fromText(input.toText().value).length;
      break;
  }
}
