import { Bytes, Compact } from "@subsembly/core-codec";
import { RuntimeCall } from "../dispatch/call";
import { RuntimeExtensions } from "../transaction/extension";
import { MultiAddress } from "./address";
import { Digest } from "./digest";
import { BlockNumber, H256 } from "./primitives";
import { MultiSignature } from "./signature";

/**
 * @path sp_runtime::generic::header::Header
 * @type_param Number BlockNumber
 * @type_param Hash
 */
export class Header {
  constructor(
    readonly parentHash: H256,
    readonly number: Compact<BlockNumber>,
    readonly stateRoot: H256,
    readonly extrinsicsRoot: H256,
    readonly digest: Digest,
  ) {}
}

/**
 * The bytes of an extrinsic, whose parts have the types of the parameters.
 * @path sp_runtime::generic::unchecked_extrinsic::UncheckedExtrinsic
 */
export type ExtrinsicOf<_Address, _Call, _Signature, _Extra> = Bytes;

/** An extrinsic that is not yet decoded, less its length prefix. */
export type UncheckedExtrinsic = ExtrinsicOf<
  MultiAddress,
  RuntimeCall,
  MultiSignature,
  RuntimeExtensions
>;

/**
 * @path sp_runtime::generic::block::Block
 * @type_param Header Header
 * @type_param Extrinsic UncheckedExtrinsic
 */
export class Block {
  constructor(
    readonly header: Header,
    readonly extrinsics: UncheckedExtrinsic[],
  ) {}
}
