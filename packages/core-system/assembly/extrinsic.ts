import {
  Bytes,
  codecOf,
  DispatchInfo,
  MultiAddress,
  MultiSignature,
  Reader,
  RuntimeCall,
  UncheckedExtrinsic,
  Weight,
} from "@subsembly/core-support";
import { RuntimeExtensions } from "@subsembly/core-support/internal";

// An extrinsic's first byte: its kind in the top two bits, and its format version below.
const BARE_V4: u8 = 0x04;
const BARE_V5: u8 = 0x05;
const SIGNED_V4: u8 = 0x84;
const GENERAL_V5: u8 = 0x45;

/**
 * A decoded extrinsic. A bare one has only a call; a general one has extensions too; a signed one
 * has an address and a signature as well. Nothing has been verified.
 */
export class Extrinsic {
  /** @internal */
  address: MultiAddress | null = null;
  /** @internal */
  signature: MultiSignature | null = null;
  /** @internal */
  extensions: RuntimeExtensions | null = null;
  /** @internal */
  encodedExtensions: Bytes = Bytes.empty();

  private constructor(readonly call: RuntimeCall) {}

  /** Traps on bytes that are not an extrinsic of this runtime, as FRAME does. */
  static decode(unchecked: UncheckedExtrinsic): Extrinsic {
    const reader = new Reader(unchecked);
    const format = reader.int<u8>();
    const isBare = format == BARE_V4 || format == BARE_V5;
    const isSigned = format == SIGNED_V4;
    // Any extension version selects the same extensions.
    if (format == GENERAL_V5) reader.int<u8>();
    else if (!isBare && !isSigned) reader.fail("the format is not version 4 or 5");

    const address = isSigned ? codecOf<MultiAddress>().read(reader) : null;
    const signature = isSigned ? codecOf<MultiSignature>().read(reader) : null;
    const start = reader.offset;
    const extensions = !isBare ? codecOf<RuntimeExtensions>().read(reader) : null;
    const encodedExtensions = reader.since(start);
    const extrinsic = new Extrinsic(codecOf<RuntimeCall>().read(reader));
    reader.finish();
    if (reader.failed) throw new Error("An extrinsic does not decode: " + reader.error + ".");

    extrinsic.address = address;
    extrinsic.signature = signature;
    extrinsic.extensions = extensions;
    extrinsic.encodedExtensions = encodedExtensions;
    return extrinsic;
  }

  /** Wraps a call as an inherent or an unsigned transaction. */
  static bare(call: RuntimeCall): UncheckedExtrinsic {
    return Bytes.repeat(BARE_V5, 1).concat(call.encoded);
  }

  get isBare(): bool {
    return !this.extensions;
  }

  get isInherent(): bool {
    return this.isBare && this.call.isInherent();
  }

  /** The call's info, with the weight of the extensions. */
  info(): DispatchInfo {
    return this.weigh(false);
  }

  /** @internal */
  weigh(isJudged: bool): DispatchInfo {
    const info = this.call.info();
    const extensions = this.extensions;
    const weight = extensions ? extensions.weight(this.call, isJudged) : Weight.zero();
    return new DispatchInfo(info.callWeight, info.dispatchClass, info.paysFee, weight);
  }
}
