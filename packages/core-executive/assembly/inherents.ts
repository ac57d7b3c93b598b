import { Block, Bytes, Bytes8, InherentData, InherentError, Pair } from "@subsembly/core-support";
import { Extrinsic } from "@subsembly/core-system";

/** @path sp_inherents::CheckInherentsResult */
export class CheckInherentsResult {
  okay: bool = true;
  fatalError: bool = false;
  errors: InherentData = new InherentData([]);
}

/** Compares the inherents at the start of a block with the node's own data. */
export function checkInherents(block: Block, data: InherentData): CheckInherentsResult {
  const result = new CheckInherentsResult();
  let checking = true;
  for (let i = 0; i < block.extrinsics.length; i++) {
    // A block with an extrinsic that does not decode is refused, wherever that stands.
    const extrinsic = Extrinsic.decode(block.extrinsics[i]);
    checking = checking && extrinsic.isInherent && !result.fatalError;
    const error = checking ? extrinsic.call.checkInherent(data) : null;
    if (error) record(result, error);
  }
  return result;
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
