import {
  Block,
  Bytes,
  Bytes8,
  InherentData,
  InherentError,
  Pair,
  RuntimeCall,
} from "@subsembly/core-support";
import { allowance, attempt, Fault, lastFault } from "@subsembly/core-support/internal";
import { Extrinsic } from "@subsembly/core-system";
import { shareOfBlock } from "./budgets";
import { reportFailure } from "./guards";
import { Owner } from "./hooks";

/** @path sp_inherents::CheckInherentsResult */
export class CheckInherentsResult {
  okay: bool = true;
  fatalError: bool = false;
  errors: InherentData = new InherentData([]);
}

class Inherent {
  constructor(
    readonly call: RuntimeCall,
    readonly data: InherentData,
  ) {}

  static check(inherent: Inherent): InherentError | null {
    return inherent.call.checkInherent(inherent.data);
  }

  /** Runs what an importer will run around the call. */
  static rehearse(inherent: Inherent): InherentError | null {
    inherent.call.info();
    return Inherent.check(inherent);
  }
}

/** Adds the pallet's inherent to `calls`, unless making, weighing or checking it fails. */
export function createInherent(
  calls: RuntimeCall[],
  owner: Owner,
  create: (data: InherentData) => RuntimeCall | null,
  data: InherentData,
): void {
  const call = attempt<InherentData, RuntimeCall | null>(
    create,
    data,
    owner.isStrict,
    shareOfBlock(1, 10),
  );
  if (lastFault() == Fault.None && call && owner.isStrict) {
    const inherent = new Inherent(call, data);
    const time = allowance(call.encoded.length);
    attempt<Inherent, InherentError | null>(Inherent.rehearse, inherent, true, time);
  }
  if (lastFault() != Fault.None) reportFailure(owner.name, "create");
  else if (call) calls.push(call);
}

/** Compares the inherents at the start of a block with the node's own data. */
export function checkInherents(block: Block, data: InherentData): CheckInherentsResult {
  const result = new CheckInherentsResult();
  let checking = true;
  for (let i = 0; i < block.extrinsics.length; i++) {
    // A block with an extrinsic that does not decode is refused, wherever that stands.
    const extrinsic = Extrinsic.decode(block.extrinsics[i]);
    checking = checking && extrinsic.isInherent && !result.fatalError;
    const error = checking ? check(new Inherent(extrinsic.call, data)) : null;
    if (error) record(result, error);
  }
  return result;
}

/** An inherent that cannot be checked is refused. An honest author has left it out. */
function check(inherent: Inherent): InherentError | null {
  const call = inherent.call;
  const error = attempt<Inherent, InherentError | null>(
    Inherent.check,
    inherent,
    call.isStrict(),
    shareOfBlock(1, 10) + allowance(call.encoded.length),
  );
  if (lastFault() == Fault.None) return error;
  reportFailure(call.palletName, call.callName);
  return new InherentError("subsmbly", Bytes.empty());
}

/** Keeps the first error of each inherent, sorted. A fatal error replaces them all. */
function record(result: CheckInherentsResult, error: InherentError): void {
  if (error.isFatal) result.errors = new InherentData([]);
  if (result.errors.get(error.identifier).isSome) return;
  result.okay = false;
  result.fatalError = error.isFatal;

  const entries = result.errors.data;
  const entry = new Pair<Bytes8, Bytes>(Bytes.fromText(error.identifier), error.encoded);
  let at = entries.push(entry) - 1;
  for (; at > 0 && entries[at - 1].first.compare(entry.first) > 0; at--)
    entries[at] = entries[at - 1];
  entries[at] = entry;
}
