// A chain of full blocks, in the files that a Polkadot SDK node imports.
import { decodeHeader, encodeBlock, encodeHeader, genesisHeader } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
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
  readonly spec: string;
  /** As `export-blocks --binary` writes them. */
  readonly blocks: Bytes;
}

/** Genesis holds the code, so each runtime has a chain of its own, with the same calls in it. */
export function exportChain({ code, runtime }: Contender, length: number): ExportedChain {
  let state = stateWith(FULL_BLOCK, FULL_BLOCK).with([[utf8(":code"), code]]);
  const spec = rawSpec(state);
  const genesisHash = blake2_256(genesisHeader(state));
  let parentHash = genesisHash;
  const blocks: Bytes[] = [];
  for (let number = 1; number <= length; number++) {
    const draft = new TemplateBlock(state, { runtime, genesisHash, parentHash, number });
    for (let index = 0; index < FULL_BLOCK; index++) {
      const result = draft.apply(draft.sign(sender(index), transfer(index)));
      if (result !== APPLIED) throw new Error(`Transfer ${index} of #${number} gave ${result}.`);
    }
    const finished = draft.finish();
    const header = sealed(finished.header, draft.slot);
    blocks.push(join(encodeBlock(header, draft.extrinsics), NO_JUSTIFICATIONS));
    [state, parentHash] = [finished.state, blake2_256(header)];
  }
  return { spec, blocks: join(u64(length), ...blocks) };
}

function rawSpec(state: State): string {
  const entries = [...state.entries()].map((entry) => entry.map((part) => `0x${toHex(part)}`));
  const raw = { top: Object.fromEntries(entries) as unknown, childrenDefault: {} };
  return JSON.stringify({ name: "Bench", id: "bench", bootNodes: [], genesis: { raw } });
}

/** Alice and Bob are the Aura authorities. */
function sealed(header: Bytes, slot: bigint): Bytes {
  const signature = (slot % 2n === 0n ? alice : bob).sign(blake2_256(header)).subarray(1);
  const fields = decodeHeader(header);
  fields.digest.push({ tag: "seal", value: [utf8("aura"), signature] });
  return encodeHeader(fields);
}
