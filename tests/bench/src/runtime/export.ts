// A chain of full blocks, in the files that a Polkadot SDK node imports.
import { DIGEST, digestItem, encodeBlock } from "@subsembly/test-support/blocks";
import { APPLIED, DraftBlock } from "@subsembly/test-support/draft-block";
import { blake2_256 } from "@subsembly/test-support/hashes";
import {
  compact,
  join,
  readCompact,
  toHex,
  u64,
  utf8,
  type Bytes,
} from "@subsembly/test-support/scale";
import { alice, bob } from "@subsembly/test-support/signers";
import { State } from "@subsembly/host";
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
  const genesisHash = blake2_256(join(new Uint8Array(32), 0, state.root(), State.empty.root(), 0));
  let parentHash = genesisHash;
  const blocks: Bytes[] = [];
  for (let number = 1; number <= length; number++) {
    const draft = new DraftBlock(state, { runtime, genesisHash, parentHash, number });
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
  const digestAt = readCompact(header, 32)[1] + 64;
  const [count, itemsAt] = readCompact(header, digestAt);
  return join(
    header.subarray(0, digestAt),
    compact(count + 1n),
    header.subarray(itemsAt),
    digestItem(DIGEST.seal, "aura", signature),
  );
}
