// Fills the blocks of one chain with workloads, and notes what each block weighs.
import { ScaleReader } from "@subsembly/chain/internal";
import {
  Runtime,
  SignatureCache,
  type CallResult,
  type Overlay,
  type State,
} from "@subsembly/host";
import { AssumedSignatures } from "@subsembly/host/internal";
import { Sudo, System, type Entry } from "@subsembly/test-support/calls";
import { signed } from "@subsembly/test-support/extrinsics";
import { join, readUnsigned, toHex, u32, utf8, type Bytes } from "@subsembly/test-support/scale";
import { alice, type Signer } from "@subsembly/test-support/signers";
import { keyOf, type Storage } from "@subsembly/test-support/storage";
import { APPLIED, GENESIS_HASH, type TemplateBlock } from "@subsembly/test-support/template-block";
import { SealedChain } from "../runtime/export.js";
import { Population } from "./state.js";
import type { Senders, Workload } from "./workload.js";

/** The picoseconds that a block has for ordinary calls. */
export const NORMAL_TIME = 1.5e12;

const NO_ROOM = "010006";
const SUCCESS = new RegExp(`^${APPLIED}$`);
const PLANTED_AT_ONCE = 4000;
/** The event `Sudid` or `SudoAsDone` of extrinsic 1, with no error and no topics. */
const INNER_SUCCESS = /0001000000060[03]0000/;

/** A block that is to be timed. */
export interface Sample {
  readonly number: number;
  /** The picoseconds in `System.BlockWeight`, of all classes. */
  readonly weight: number;
  readonly transactions: number;
  /** Of the workload's unit, or else transactions. */
  readonly units: number;
}

/** Skips the checks of signatures, or repeats none. The node makes them all. */
class TrustingRuntime extends Runtime {
  private readonly signatureCache = new AssumedSignatures(new SignatureCache());

  override call(method: string, input: Bytes, storage: State | Overlay): CallResult {
    this.signatureCache.takeClaims();
    return super.call(method, input, storage, { signatureCache: this.signatureCache });
  }
}

export class Author {
  readonly chain: SealedChain;
  private readonly runtime: Runtime;
  private readonly population: Population;

  constructor(
    code: Bytes,
    private readonly state: State,
    size: number,
  ) {
    this.runtime = new TrustingRuntime(code);
    this.population = new Population(size);
    this.chain = new SealedChain(this.runtime, state.with([[utf8(":code"), code]]));
  }

  addEmpty(): Sample {
    const weight = weightIn(this.chain.add());
    return { number: this.chain.length, weight, transactions: 0, units: 1 };
  }

  /** Adds the blocks that prepare for the workload, and then one that is filled with it. */
  add(workload: Workload, scale: number): Sample {
    const share = Math.max(scale, workload.leastScale ?? 0);
    const { senders, planted = senders, before, isLast } = workload;
    const most = planted ? this.plant(planted, share) : Infinity;
    // After an upgrade, the node compiles the runtime for the next block, which must not be timed.
    if (before || isLast) this.chain.add((draft) => before && sendAsRoot(draft, before));

    let counts = { transactions: 0, units: 0 };
    const state = this.chain.add((draft) => (counts = this.fill(draft, workload, share, most)));
    if (counts.transactions === 0) throw new Error(`No call of "${workload.name}" fits a block.`);
    return { number: this.chain.length, weight: weightIn(state), ...counts };
  }

  private fill(
    draft: TemplateBlock,
    workload: Workload,
    share: number,
    most: number,
  ): Pick<Sample, "transactions" | "units"> {
    const { population } = this;
    const { name, senders, unit, results = SUCCESS } = workload;
    let weight = weightIn(draft.overlay);
    const limit = weight + share * NORMAL_TIME;
    let [index, units] = [0, 0];
    // At the full scale it is the runtime that says when to stop.
    for (; share === 1 || weight < limit; index++) {
      if (index === most) throw new Error(`"${name}" needs more than ${most} senders.`);
      const signer = senders?.at(index) ?? alice;
      const feeOf = (call: Bytes): bigint => this.infoOf(signer, call).fee;
      const call = workload.call({ index, room: limit - weight, population, feeOf });
      if (!call) break;
      const result = draft.apply(draft.sign(signer, call));
      if (result === NO_ROOM) break;
      if (!results.test(result)) throw new Error(`Call ${index} of "${name}" gave ${result}.`);
      if (index === 0 && !workload.failsInside && hidesFailure(call, draft.overlay))
        throw new Error(`The call inside Sudo's failed in "${name}".`);
      const added = weightIn(draft.overlay) - weight;
      weight += added;
      units += unit?.count(draft.overlay, added, population) ?? 1;
    }
    return { transactions: index, units };
  }

  /** Stores enough senders for the lightest transaction, and returns how many that is. */
  private plant(senders: Senders, share: number): number {
    const lightest = this.infoOf(alice, System.remark(new Uint8Array())).weight;
    const count = Math.ceil((share * NORMAL_TIME) / Math.max(lightest, 1e8)) + 1;
    const entries = Array.from({ length: count }, (_, at) => senders.entriesOf(senders.at(at).id));
    for (const all = entries.flat(); all.length > 0;) {
      const some = all.splice(0, PLANTED_AT_ONCE);
      const stored = some.flatMap(([key, value]): Entry[] => (value ? [[key, value]] : []));
      const removed = some.flatMap(([key, value]) => (value ? [] : [key]));
      this.chain.add((draft) => {
        sendAsRoot(draft, System.set_storage(stored));
        if (removed.length > 0) sendAsRoot(draft, System.kill_storage(removed));
      });
    }
    return count;
  }

  /** The weight leaves out the base weight of an extrinsic. */
  private infoOf(signer: Signer, call: Bytes): { weight: number; fee: bigint } {
    const extrinsic = signed(signer, call, { nonce: 0n, genesisHash: GENESIS_HASH });
    const input = join(extrinsic, u32(extrinsic.length));
    const { output } = this.runtime.call("TransactionPaymentApi_query_info", input, this.state);
    const weight = Number(new ScaleReader(output, "A call's weight").compact(64));
    return { weight, fee: readUnsigned(output, output.length - 16) };
  }
}

function sendAsRoot(draft: TemplateBlock, call: Bytes): void {
  const outer = Sudo.sudo(call);
  const result = draft.apply(draft.sign(alice, outer));
  if (result !== APPLIED || hidesFailure(outer, draft.overlay))
    throw new Error(`A call that prepares a block failed. Sudo's own result is ${result}.`);
}

/** Sudo succeeds whatever the call inside it does. This is for the block's first transaction. */
function hidesFailure([pallet, call]: Bytes, storage: Storage): boolean {
  if (pallet !== 6 || call === 2 || call === 4) return false;
  return !INNER_SUCCESS.test(toHex(storage.get(keyOf("System.Events")) ?? new Uint8Array()));
}

function weightIn(storage: Storage): number {
  const stored = storage.get(keyOf("System.BlockWeight")) ?? new Uint8Array();
  const reader = new ScaleReader(stored, "System.BlockWeight");
  let time = 0;
  for (let classes = 3; classes > 0; classes--) {
    time += Number(reader.compact(64));
    reader.compact(64);
  }
  return time;
}
