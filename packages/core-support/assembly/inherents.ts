import { Bytes, Option, Pair } from "@subsembly/core-codec";
import { Bytes8 } from "./types/primitives";

/** @path BTreeMap */
export type EncodedMap<K, V> = Pair<K, V>[];

/**
 * What a block's author knows from outside the chain, such as the time, by 8-letter identifier.
 * @path sp_inherents::InherentData
 */
export class InherentData {
  constructor(readonly data: EncodedMap<Bytes8, Bytes>) {}

  /** The encoded value. If the identifier is there twice the last one counts, as in FRAME. */
  get(identifier: string): Option<Bytes> {
    const key = Bytes.fromText(identifier);
    for (let i = this.data.length - 1; i >= 0; i--) {
      if (this.data[i].first == key) return Option.some(this.data[i].second);
    }
    return Option.none<Bytes>();
  }
}

/** Why a block's inherent disagrees with what the importing node knows. */
export class InherentError {
  constructor(
    /** The inherent's 8-letter identifier. */
    readonly identifier: string,
    /** The error, in the encoding that the node's provider of this inherent expects. */
    readonly encoded: Bytes,
    /** Whether the block must be refused. */
    readonly isFatal: bool = true,
  ) {}
}
