// The life of a block. An author calls its steps one by one, each on a fresh instance; an importer
// runs the same steps in one call. So nothing that a step leaves in memory may matter to the next.
import {
  Block,
  codecOf,
  Digest,
  DigestItem,
  DispatchClass,
  forEachInScope,
  Header,
  TransactionValidityError,
  UncheckedExtrinsic,
  Weight,
} from "@subsembly/core-support";
import {
  hasMigrationsToGoOn,
  migrateAll,
  onFinalize,
  onIdle,
  onInitialize,
} from "@subsembly/core-support/internal";
import { CurrentBlock, Extrinsic } from "@subsembly/core-system";
import {
  clearEvents,
  expectWholeBlock,
  finishBlock,
  finishExtrinsics,
  noteInherentsApplied,
  noteRuntimeVersion,
  runtimeWasUpgraded,
  startBlock,
  startExtrinsics,
  totalWeight,
} from "@subsembly/core-system/internal";
import { giveEachHook, shareAmongHooks } from "./budgets";
import { isFailureRecord } from "./hooks";
import { versionNewPallets } from "./storage-versions";
import { applyExtrinsic } from "./transaction";

// Where an import has got to. They only decide whether the block is refused, and with what words.
let position: u32 = 0;
let pastInherents = false;

export function initializeBlock(header: Header): void {
  clearEvents();
  let weight = Weight.zero();
  let logs = header.digest.logs.filter(
    (item: DigestItem): bool => item instanceof DigestItem.PreRuntime,
  );
  const isUpgrade = runtimeWasUpgraded();
  if (isUpgrade || hasMigrationsToGoOn()) {
    // Migrations run before the block starts, so what they record lands in its parent's digest.
    const parentCount = CurrentBlock.digest().logs.length;
    giveEachHook(1);
    if (isUpgrade) weight = versionNewPallets();
    weight = weight.plus(migrateAll(isUpgrade));
    if (isUpgrade) noteRuntimeVersion();
    const added = CurrentBlock.digest().logs.slice(parentCount);
    logs = logs.concat(added.filter((item: DigestItem): bool => isFailureRecord(item)));
  }
  startBlock(header.number, header.parentHash, new Digest(logs));
  shareAmongHooks(1);
  weight = weight.plus(onInitialize(header.number)).plus(CurrentBlock.weightLimits().baseBlock);
  CurrentBlock.addWeightUnchecked(weight, DispatchClass.Mandatory);
  startExtrinsics();
}

export function finalizeBlock(number: u32): Header {
  noteInherentsApplied();
  finishExtrinsics();
  const remaining = CurrentBlock.weightLimits().maxBlock.minus(
    totalWeight(CurrentBlock.usedWeight()),
  );
  if (remaining.refTime > 0 && remaining.proofSize > 0) {
    CurrentBlock.addWeightUnchecked(onIdle(number, remaining), DispatchClass.Mandatory);
  }
  shareAmongHooks(2);
  onFinalize(number);
  return finishBlock();
}

/** Runs a whole block, and traps unless it leads to exactly the header that it came with. */
export function executeBlock(block: Block): void {
  const claimed = block.header;
  assert(claimed.number > 0, "Only the genesis block has the number 0.");
  initializeBlock(claimed);
  expectWholeBlock(block.extrinsics);
  forEachInScope<UncheckedExtrinsic>(block.extrinsics, importExtrinsic);
  const computed = finalizeBlock(claimed.number);

  const digests = codecOf<Digest>();
  assert(
    digests.encode(claimed.digest) == digests.encode(computed.digest),
    "The header's digest is not the one that the block produces.",
  );
  assert(
    claimed.stateRoot == computed.stateRoot,
    "The header's state root is not the one that the block produces.",
  );
  assert(
    claimed.extrinsicsRoot == computed.extrinsicsRoot,
    "The header's extrinsics root is not that of the block's extrinsics.",
  );
}

function importExtrinsic(unchecked: UncheckedExtrinsic): void {
  const extrinsic = Extrinsic.decode(unchecked);
  if (!extrinsic.isInherent) pastInherents = true;
  else if (pastInherents)
    throw new Error(`Extrinsic ${position} is an inherent that follows a transaction.`);

  const applied = applyExtrinsic(unchecked, extrinsic);
  if (applied.failed) {
    const code = codecOf<TransactionValidityError>().encode(applied.error).toHex();
    throw new Error(
      `Extrinsic ${position} is not valid in this block: its TransactionValidityError is ${code}.`,
    );
  }
  position++;
}
