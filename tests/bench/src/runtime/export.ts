// A chain, in the files that a Polkadot SDK node imports.
import { decodeHeader, encodeBlock, encodeHeader, genesisHeader } from "@subsembly/chain/internal";
import type { Runtime, State } from "@subsembly/host";
import { APPLIED, TemplateBlock } from "@subsembly/test-support/template-block";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { join, toHex, u64, utf8, type Bytes } from "@subsembly/test-support/scale";
import { alice, bob } from "@subsembly/test-support/signers";
import { sender, stateWith, transfer } from "./accounts.js";
import type { Contender } from "./contenders.js";
import { FULL_BLOCK } from "./workloads.js";

const NO_JUSTIFICATIONS = 0;

export interface ExportedChain {
  /** A raw spec, as JSON. */
  readonly spec: Bytes;
  /** As `export-blocks --binary` writes them. */
  readonly blocks: Bytes;
  readonly length: number;
}

/** Authors and seals one block after another. */
export class SealedChain {
  private readonly genesisHash: Bytes;
  private readonly blocks: Bytes[] = [];
  private parentHash: Bytes;
  private state: State;

  /** @param genesis It must hold the runtime's code. */
  constructor(
    private readonly runtime: Runtime,
    private readonly genesis: State,
  ) {
    this.state = genesis;
    this.genesisHash = this.parentHash = blake2_256(genesisHeader(genesis));
  }

  get length(): number {
    return this.blocks.length;
  }

  /** Returns the state after the block. */
  add(fill?: (draft: TemplateBlock) => void): State {
    const { runtime, genesisHash, parentHash } = this;
    const place = { runtime, genesisHash, parentHash, number: this.length + 1 };
    const draft = new TemplateBlock(this.state, place);
    fill?.(draft);
    const finished = draft.finish();
    const header = sealed(finished.header, draft.slot);
    this.blocks.push(join(encodeBlock(header, draft.extrinsics), NO_JUSTIFICATIONS));
    this.parentHash = blake2_256(header);
    return (this.state = finished.state);
  }

  export(): ExportedChain {
    const { length } = this;
    return { spec: rawSpec(this.genesis), blocks: join(u64(length), ...this.blocks), length };
  }
}

/** Full blocks. Genesis holds the code, so each runtime has a chain of its own, with the same calls in it. */
export function exportChain({ code, runtime }: Contender, length: number): ExportedChain {
  const genesis = stateWith(FULL_BLOCK, FULL_BLOCK).with([[utf8(":code"), code]]);
  const chain = new SealedChain(runtime, genesis);
  for (let number = 1; number <= length; number++) {
    chain.add((draft) => {
      for (let index = 0; index < FULL_BLOCK; index++) {
        const result = draft.apply(draft.sign(sender(index), transfer(index)));
        if (result !== APPLIED) throw new Error(`Transfer ${index} of #${number} gave ${result}.`);
      }
    });
  }
  return chain.export();
}

/** It is put together from pieces, since a large state does not fit in one string. */
function rawSpec(state: State): Bytes {
  const entries = Array.from(state.entries(), ([key, value], at) =>
    Buffer.from(`${at === 0 ? "" : ","}"0x${toHex(key)}":"0x${toHex(value)}"`),
  );
  const start = `{"name":"Bench","id":"bench","bootNodes":[],"genesis":{"raw":{"top":{`;
  return Buffer.concat([utf8(start), ...entries, utf8(`},"childrenDefault":{}}}}`)]);
}

/** Alice and Bob are the Aura authorities. */
function sealed(header: Bytes, slot: bigint): Bytes {
  const signature = (slot % 2n === 0n ? alice : bob).sign(blake2_256(header)).subarray(1);
  const fields = decodeHeader(header);
  fields.digest.push({ tag: "seal", value: [utf8("aura"), signature] });
  return encodeHeader(fields);
}
