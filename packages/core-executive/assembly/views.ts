// Runs view functions. Anyone may ask a node for one at no cost, so it has a strict call's limits on
// memory and depth and a block's weight, and nothing that it writes is kept.
import { Bytes, Option, Reader, Writer } from "@subsembly/core-support";
import {
  attempt,
  closeLayer,
  Fault,
  lastFault,
  openLayer,
  settle,
  trapForFailure,
  ViewFunction,
  viewFunctions,
} from "@subsembly/core-support/internal";
import { shareOfBlock } from "./budgets";
import { isMigrating } from "./migrations";

export function findView(id: Bytes): ViewFunction | null {
  const all = viewFunctions();
  for (let i = 0; i < all.length; i++) if (all[i].id == id) return all[i];
  return null;
}

/**
 * The encoded result, or none if the input does not decode. FRAME's errors have no variant for a
 * function that fails, so that is a trap, which a node hands to the client that asked.
 */
export function runView(view: ViewFunction, input: Bytes): Option<Bytes> {
  const query = new Query(view, new Reader(input));
  openLayer();
  const output = attempt<Query, Bytes>(Query.answer, query, true, shareOfBlock(1, 1));
  closeLayer(false);
  if (lastFault() == Fault.None) return Option.some(output);
  if (!query.reader.failed) trapForFailure(view.name);
  settle();
  return Option.none<Bytes>();
}

/** Stands between reading the arguments and calling the function, which bad input must not reach. */
export function closeArguments(reader: Reader): void {
  reader.finish();
  assert(!reader.failed);
}

/** Storage that is half migrated would give a wrong answer. */
export function requireMigrated(pallet: string): void {
  assert(!isMigrating(pallet), "Its pallet is waiting for a migration.");
}

class Query {
  constructor(
    readonly view: ViewFunction,
    readonly reader: Reader,
  ) {}

  static answer(query: Query): Bytes {
    const writer = new Writer();
    query.view.run(query.reader, writer);
    return writer.finish();
  }
}
