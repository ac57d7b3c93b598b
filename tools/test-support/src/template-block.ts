import { readFileSync } from "node:fs";
import {
  clockData,
  DraftBlock,
  encodeBlock,
  openingHeader,
  slotDigest,
} from "@subsembly/chain/internal";
import { Overlay, SignatureCache, type CallResult, type Runtime, State } from "@subsembly/host";
import { signed, type Terms } from "./extrinsics.js";
import { runtime } from "./runtimes.js";
import { fromHex, toHex, type Bytes } from "./scale.js";
import type { Signer } from "./signers.js";
import { readAccount } from "./storage.js";

export const SLOT_DURATION = 6000n;
export const FIRST_SLOT = 290_000_000n;
export const GENESIS_HASH: Bytes = new Uint8Array(32).fill(0x45);
export const APPLIED = "0000";

const SCENARIO = "../../../tests/conformance/frame-vectors/01-empty-blocks.json";
const recorded: { genesis: Record<string, string> } = JSON.parse(
  readFileSync(new URL(SCENARIO, import.meta.url), "utf8"),
);

/** Alice, Bob and Charlie are funded, and Alice holds the sudo key. */
export const genesis: State = State.empty.with(
  Object.entries(recorded.genesis).map(([key, value]) => [fromHex(key), fromHex(value)]),
);

/** Which runtime authors a block, and where in which chain. */
export interface Place {
  readonly runtime: Runtime;
  readonly genesisHash: Bytes;
  readonly parentHash: Bytes;
  readonly number: number;
}

const FIRST: Place = { runtime, genesisHash: GENESIS_HASH, parentHash: GENESIS_HASH, number: 1 };

/** A block, authored as a node would, with its timestamp already in. By default it is block 1, on the runtime under test. */
export class TemplateBlock {
  readonly overlay: Overlay;
  readonly extrinsics: readonly Bytes[];
  readonly slot: bigint;
  private readonly draft: DraftBlock;
  private readonly options = { signatureCache: new SignatureCache() };

  constructor(
    private readonly parent: State = genesis,
    private readonly place: Place = FIRST,
  ) {
    const { runtime, parentHash, number } = place;
    const overlay = (this.overlay = new Overlay(parent));
    this.draft = new DraftBlock(
      overlay,
      (api, input) => runtime.call(api, input, overlay, this.options).output,
    );
    this.extrinsics = this.draft.extrinsics;
    this.slot = FIRST_SLOT + BigInt(number - 1);
    const before = { hash: `0x${toHex(parentHash)}` as const, number: number - 1 };
    this.draft.open(openingHeader(before, [slotDigest(this.slot)]));
    const inherents = this.draft.inherents(clockData(this.slot * SLOT_DURATION, this.slot));
    const result = inherents.map((inherent) => this.apply(inherent)).join();
    if (result !== APPLIED) throw new Error(`The timestamp was not applied: ${result}.`);
  }

  sign(signer: Signer, call: Bytes, terms: Partial<Terms> = {}): Bytes {
    const { nonce } = readAccount(this.overlay, signer.id);
    return signed(signer, call, { nonce, genesisHash: this.place.genesisHash, ...terms });
  }

  /** Returns the result in hex. An invalid extrinsic is left out, and its writes are undone. */
  apply(extrinsic: Bytes): string {
    return toHex(this.draft.apply(extrinsic));
  }

  finish(): { header: Bytes; block: Bytes; state: State } {
    const header = this.draft.finish();
    return { header, block: encodeBlock(header, this.extrinsics), state: this.overlay.toState() };
  }

  /** Imports a block on the parent's state. */
  import(block: Bytes): CallResult & { state: State } {
    const overlay = new Overlay(this.parent);
    const result = this.place.runtime.call("Core_execute_block", block, overlay, this.options);
    return { ...result, state: overlay.toState() };
  }
}
