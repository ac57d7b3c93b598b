import { Bytes64, Bytes65 } from "./primitives";

/**
 * A signature in any of the three schemes that accounts use.
 * @path sp_runtime::MultiSignature
 * @unnamed
 */
export abstract class MultiSignature {}

export namespace MultiSignature {
  export class Ed25519 extends MultiSignature {
    constructor(readonly bytes: Bytes64) {
      super();
    }
  }

  export class Sr25519 extends MultiSignature {
    constructor(readonly bytes: Bytes64) {
      super();
    }
  }

  export class Ecdsa extends MultiSignature {
    constructor(readonly bytes: Bytes65) {
      super();
    }
  }
}
