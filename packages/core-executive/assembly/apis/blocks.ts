// The runtime APIs with which a node builds and imports blocks, and judges transactions.
import { blake2_256 } from "@subsembly/core-crypto";
import {
  Block,
  Checked,
  codecOf,
  Digest,
  DispatchOutcome,
  H256,
  Header,
  InherentData,
  RuntimeVersion,
  TransactionSource,
  TransactionValidity,
  UncheckedExtrinsic,
} from "@subsembly/core-support";
import {
  createInherents,
  offchainWorker,
  runtimeVersion,
  skipWriteBack,
  startWorker,
} from "@subsembly/core-support/internal";
import { CurrentBlock, Extrinsic } from "@subsembly/core-system";
import { noteBlockHash, startBlock } from "@subsembly/core-system/internal";
import { executeBlock, finalizeBlock, initializeBlock } from "../block";
import { BLOCKS_OFF_CHAIN, giveEachHook } from "../budgets";
import { checkInherents, CheckInherentsResult } from "../inherents";
import { applyExtrinsic, validateExtrinsic } from "../transaction";

/** @path sp_runtime::ExtrinsicInclusionMode */
export enum ExtrinsicInclusionMode {
  AllExtrinsics,
  OnlyInherents,
}

/** @runtime_api 5 */
export class Core {
  /** The runtime's name, versions and APIs. */
  static version(): RuntimeVersion {
    return runtimeVersion();
  }

  /** Imports a block, and traps if it is not valid. */
  static executeBlock(block: Block): void {
    executeBlock(block);
  }

  /** Starts a new block from its parent hash, number and pre-runtime digest. */
  static initializeBlock(header: Header): ExtrinsicInclusionMode {
    initializeBlock(header);
    return ExtrinsicInclusionMode.AllExtrinsics;
  }
}

/** @runtime_api 6 */
export class BlockBuilder {
  /** Adds an extrinsic to the block. An outer error keeps it out; an inner one is its call's. */
  static applyExtrinsic(extrinsic: UncheckedExtrinsic): Checked<DispatchOutcome> {
    return applyExtrinsic(extrinsic, Extrinsic.decode(extrinsic));
  }

  /** Ends the block, and returns its header. */
  static finalizeBlock(): Header {
    return finalizeBlock(CurrentBlock.number());
  }

  /** The inherents that the block should start with. */
  static inherentExtrinsics(inherent: InherentData): UncheckedExtrinsic[] {
    const calls = createInherents(inherent);
    const extrinsics: UncheckedExtrinsic[] = [];
    for (let i = 0; i < calls.length; i++) extrinsics.push(Extrinsic.bare(calls[i]));
    return extrinsics;
  }

  /** Compares a block's inherents with the importing node's own data. */
  static checkInherents(block: Block, data: InherentData): CheckInherentsResult {
    return checkInherents(block, data);
  }
}

/** @runtime_api 3 */
export class TaggedTransactionQueue {
  /** Judges a transaction for the block after the one with the given hash. */
  static validateTransaction(
    source: TransactionSource,
    tx: UncheckedExtrinsic,
    blockHash: H256,
  ): TransactionValidity {
    startBlock(CurrentBlock.number() + 1, blockHash, new Digest([]));
    const validity = validateExtrinsic(tx, source);
    skipWriteBack();
    return validity;
  }
}

/** @runtime_api 2 */
export class OffchainWorkerApi {
  /** Runs the pallets' offchain workers after a block. The node throws their writes away. */
  static offchainWorker(header: Header): void {
    startBlock(header.number, header.parentHash, header.digest);
    noteBlockHash(header.number, blake2_256(codecOf<Header>().encode(header)));
    startWorker();
    giveEachHook(BLOCKS_OFF_CHAIN);
    offchainWorker(header.number);
  }
}
