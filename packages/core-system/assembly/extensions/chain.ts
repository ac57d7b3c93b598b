// Extensions that tie a signature to one chain and one runtime. They carry little or nothing, and
// add to the signed bytes: a transaction made for other values has a bad signature.
import {
  accept,
  Bytes32,
  cannotJudge,
  Checked,
  H256,
  Option,
  RuntimeCall,
  TransactionExtension,
  UnknownTransaction,
  Weight,
} from "@subsembly/core-support";
import { metadataHash, specVersion, transactionVersion } from "@subsembly/core-support/internal";
import { SystemStorageEntries } from "../storage";
import { SystemWeights } from "../weights";

/**
 * @extension_order 200
 * @path frame_system::extensions::check_spec_version::CheckSpecVersion
 * @type_param T
 */
export class CheckSpecVersion extends TransactionExtension {
  weight(_call: RuntimeCall): Weight {
    return SystemWeights._checkSpecVersion();
  }

  implicit(): Checked<u32> {
    return accept(specVersion());
  }
}

/**
 * @extension_order 300
 * @path frame_system::extensions::check_tx_version::CheckTxVersion
 * @type_param T
 */
export class CheckTxVersion extends TransactionExtension {
  weight(_call: RuntimeCall): Weight {
    return SystemWeights._checkTxVersion();
  }

  implicit(): Checked<u32> {
    return accept(transactionVersion());
  }
}

/**
 * @extension_order 400
 * @path frame_system::extensions::check_genesis::CheckGenesis
 * @type_param T
 */
export class CheckGenesis extends TransactionExtension {
  weight(_call: RuntimeCall): Weight {
    return SystemWeights._checkGenesis();
  }

  implicit(): Checked<H256> {
    return accept(SystemStorageEntries.BlockHash().get(0));
  }
}

/** @path frame_metadata_hash_extension::Mode */
export enum Mode {
  Disabled,
  Enabled,
}

/**
 * Lets a wallet sign the hash of the metadata from which it showed the transaction to its user.
 * @extension_order 900
 * @path frame_metadata_hash_extension::CheckMetadataHash
 * @type_param T
 */
export class CheckMetadataHash extends TransactionExtension {
  constructor(readonly mode: Mode) {
    super();
  }

  weight(_call: RuntimeCall): Weight {
    return SystemWeights._checkMetadataHash();
  }

  implicit(): Checked<Option<Bytes32>> {
    if (this.mode == Mode.Disabled) return accept(Option.none<Bytes32>());
    const hash = metadataHash();
    if (hash.isSome) return accept(hash);
    return cannotJudge<Option<Bytes32>>(new UnknownTransaction.CannotLookup());
  }
}
