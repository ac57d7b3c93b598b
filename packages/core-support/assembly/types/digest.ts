import { Bytes, Option } from "@subsembly/core-codec";
import { Bytes4 } from "./primitives";

/**
 * A message in a header, between the runtime and the node.
 * @path sp_runtime::generic::digest::DigestItem
 * @unnamed
 */
export abstract class DigestItem {}

export namespace DigestItem {
  /** @index 6 */
  export class PreRuntime extends DigestItem {
    constructor(
      readonly engine: Bytes4,
      readonly data: Bytes,
    ) {
      super();
    }
  }

  /** @index 4 */
  export class Consensus extends DigestItem {
    constructor(
      readonly engine: Bytes4,
      readonly data: Bytes,
    ) {
      super();
    }
  }

  /** @index 5 */
  export class Seal extends DigestItem {
    constructor(
      readonly engine: Bytes4,
      readonly data: Bytes,
    ) {
      super();
    }
  }

  /** @index 0 */
  export class Other extends DigestItem {
    constructor(readonly data: Bytes) {
      super();
    }
  }

  /** @index 8 */
  export class RuntimeEnvironmentUpdated extends DigestItem {}
}

/** @path sp_runtime::generic::digest::Digest */
export class Digest {
  constructor(readonly logs: DigestItem[]) {}

  /** The data of the first item that the block's author addressed to `engine`. */
  preRuntimeData(engine: Bytes4): Option<Bytes> {
    for (let i = 0; i < this.logs.length; i++) {
      if (!(this.logs[i] instanceof DigestItem.PreRuntime)) continue;
      const item = this.logs[i] as DigestItem.PreRuntime;
      if (item.engine == engine) return Option.some(item.data);
    }
    return Option.none<Bytes>();
  }
}
