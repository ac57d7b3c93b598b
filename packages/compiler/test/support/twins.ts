// One runtime, built with the optimiser and without, on two chains that must never part.
import { Runtime, type State } from "@subsembly/host";
import { compileRuntime } from "@subsembly/runtime-builder";
import { strictEqual } from "node:assert";
import { TemplateBlock, genesis, GENESIS_HASH } from "@subsembly/test-support/template-block";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { toHex, type Bytes } from "@subsembly/test-support/scale";
import type { Signer } from "@subsembly/test-support/signers";

export class Twins {
  number = 0;
  /** After the last block that has ended. */
  state: State = genesis;
  private parentHash = GENESIS_HASH;
  private drafts: TemplateBlock[] = [];
  private readonly runtimes: Runtime[];

  private constructor(readonly codes: readonly Uint8Array[]) {
    this.runtimes = codes.map((code) => new Runtime(code));
  }

  static async build(directory: string): Promise<Twins> {
    const codes = [];
    for (const optimize of [true, false])
      codes.push((await compileRuntime(directory, { optimize })).wasm);
    return new Twins(codes);
  }

  /** The block that the optimised build is authoring. */
  get draft(): TemplateBlock {
    return this.drafts[0] as TemplateBlock;
  }

  /** Starts a block, in place of any that has not ended. */
  start(): void {
    const place = {
      genesisHash: GENESIS_HASH,
      parentHash: this.parentHash,
      number: this.number + 1,
    };
    this.drafts = this.runtimes.map(
      (runtime) => new TemplateBlock(this.state, { ...place, runtime }),
    );
  }

  /** Returns the result in hex. */
  send(signer: Signer, call: Bytes): string {
    const extrinsic = this.draft.sign(signer, call);
    const [optimized = "", plain] = this.drafts.map((draft) => draft.apply(extrinsic));
    strictEqual(plain, optimized, "The two builds give a transaction different results.");
    return optimized;
  }

  /** Ends the block, and imports it on both builds. That traps unless they reach its state root. */
  finish(): { header: Bytes; block: Bytes } {
    const [optimized, plain] = this.drafts.map((draft) => draft.finish());
    if (!optimized || !plain) throw new Error("No block has been started.");
    strictEqual(
      toHex(plain.header),
      toHex(optimized.header),
      "The two builds give different headers.",
    );
    this.drafts.forEach((draft) => draft.import(optimized.block));
    this.number++;
    this.state = optimized.state;
    this.parentHash = blake2_256(optimized.header);
    return optimized;
  }
}
