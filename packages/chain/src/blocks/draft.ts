// The steps of a block's author. It reads no clock and stores nothing.
import { u64 } from "@polkadot-api/substrate-bindings";
import type { Overlay } from "@subsembly/host";
import { concat, NO_BYTES } from "../bytes.js";
import type { Caller } from "../caller.js";
import { toBytes } from "../values/leaves.js";
import { listOf, ScaleReader, withLength } from "../values/scale.js";

const ONLY_INHERENTS = 1;

/** By 8-letter identifier, encoded. */
export type InherentData = Readonly<Record<string, string | Uint8Array>>;

/** What a node's clock tells a runtime with Aura and Timestamp. */
export function clockData(timestamp: number | bigint, slot: number | bigint): InherentData {
  return { auraslot: u64.enc(BigInt(slot)), timstap0: u64.enc(BigInt(timestamp)) };
}

export function encodeInherentData(data: InherentData): Uint8Array {
  const entries = Object.entries(data).map(([id, value]) =>
    concat(
      toBytes(id, 8, "The identifier of inherent data"),
      withLength(toBytes(value, undefined, id)),
    ),
  );
  return listOf(entries);
}

/** A block in progress, or the rest of one if `overlay` starts inside it. */
export class DraftBlock {
  /** Those that were included. */
  readonly extrinsics: Uint8Array[] = [];
  private isTrying = false;

  /** @param call Calls the runtime on `overlay`. */
  constructor(
    readonly overlay: Overlay,
    private readonly call: Caller,
  ) {}

  /** Returns whether the block takes transactions, which it does not while some migrations run. */
  open(header: Uint8Array): boolean {
    return this.call("Core_initialize_block", header)[0] !== ONLY_INHERENTS;
  }

  /** The inherents that the runtime makes of the data. They are not yet applied. */
  inherents(data: InherentData): Uint8Array[] {
    const method = "BlockBuilder_inherent_extrinsics";
    const output = this.trying(method, encodeInherentData(data), () => false);
    const reader = new ScaleReader(output, `The result of ${method}`);
    return reader.list(() => withLength(reader.prefixed()));
  }

  /** Returns the runtime's encoded verdict. An extrinsic that is refused, or traps, leaves no trace. */
  apply(extrinsic: Uint8Array): Uint8Array {
    const isIncluded = (output: Uint8Array): boolean => output[0] === 0;
    const output = this.trying("BlockBuilder_apply_extrinsic", extrinsic, isIncluded);
    if (isIncluded(output)) this.extrinsics.push(extrinsic);
    return output;
  }

  /** Undoes a step that a time limit cut off, since that runs no `finally` block. */
  abandonStep(): void {
    if (this.isTrying) this.overlay.rollbackTransaction();
    this.isTrying = false;
  }

  /** Returns the header. */
  finish(): Uint8Array {
    return this.call("BlockBuilder_finalize_block", NO_BYTES);
  }

  private trying(
    method: string,
    input: Uint8Array,
    keeps: (output: Uint8Array) => boolean,
  ): Uint8Array {
    this.overlay.startTransaction();
    this.isTrying = true;
    try {
      const output = this.call(method, input);
      if (keeps(output)) {
        this.isTrying = false;
        this.overlay.commitTransaction();
      }
      return output;
    } finally {
      this.abandonStep();
    }
  }
}
