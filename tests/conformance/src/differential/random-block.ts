// One random block, authored on both runtimes and then imported on both.
import {
  decodeHeader,
  encodeBlock,
  hashOf,
  openingHeader,
  slotDigest,
  utf8,
  type BlockRef,
  type DigestItem,
} from "@subsembly/chain/internal";
import { FIRST_SLOT, SLOT_DURATION } from "@subsembly/test-support/template-block";
import { Overlay, type State } from "@subsembly/host";
import { Sudo, Timestamp } from "@subsembly/test-support/calls";
import { bare } from "@subsembly/test-support/extrinsics";
import type { PalletVariant, PapiDecoder } from "../metadata.js";
import { mutate, type Random } from "@subsembly/test-support/random";
import { attempt } from "@subsembly/test-support/runtimes";
import {
  clamp,
  compact,
  equal,
  fromHex,
  join,
  NO_BYTES,
  readUnsigned,
  toHex,
} from "@subsembly/test-support/scale";
import { u32, u64, U64_MAX, unprefixed, type Bytes } from "@subsembly/test-support/scale";
import { keyOf, readNumber } from "@subsembly/test-support/storage";
import type { Coverage } from "./coverage.js";
import { IDLE_UPGRADE_WEIGHT, isIdleCall } from "./idle-pallets.js";
import { oddAccount } from "./plants.js";
import { clockAt, feeQuery, oddInherentData, randomQuery } from "./queries.js";
import { randomExtrinsic, type Candidate } from "./random-extrinsics.js";
import { Difference, Overlays, type Twins } from "./twins.js";
import { ACCOUNTS, Values } from "./values.js";

export interface Bench {
  readonly twins: Twins;
  readonly coverage: Coverage;
  /** From FRAME's metadata. */
  readonly decoder: PapiDecoder;
}

export interface Head extends BlockRef {
  readonly state: State;
}

const always = (): boolean => true;

export class RandomBlock {
  private readonly storage: Overlays;
  private readonly onParent: Overlays;
  private readonly values: Values;
  private readonly extrinsics: Bytes[] = [];
  private isUpgrade = false;

  constructor(
    private readonly bench: Bench,
    private readonly random: Random,
    private readonly parent: Head,
  ) {
    this.storage = new Overlays(parent.state);
    this.onParent = new Overlays(parent.state);
    this.values = new Values(random, this.storage.frame);
  }

  /** Offers the block `count` transactions. Returns the new head, unless both gave up on it. */
  run(count: number): Head | undefined {
    const { random } = this;
    const { twins, coverage } = this.bench;
    const step = random.chance(0.97) ? random.between(1, 3) : random.between(-1, 0);
    const lastSlot = readNumber(this.parent.state, "Aura.CurrentSlot", 8) || FIRST_SLOT;
    const slot = clamp(lastSlot + BigInt(step), U64_MAX);
    const offset = random.chance(0.8) ? 0n : BigInt(random.pick([1, 2999, 3000, 3001, 5999]));
    const now = clamp(slot * SLOT_DURATION + offset, U64_MAX);
    if (!this.initialize(slot)) return this.giveUp("could not be started");

    const timestampAt = random.chance(0.96) ? 0 : random.below(count + 2);
    for (let index = 0; index <= count; index++) {
      if (index === timestampAt) this.setTimestamp(now);
      if (index < count) this.offer();
      if (index < count && random.chance(0.3)) this.offerAmongOddAccounts();
    }
    const api = "BlockBuilder_finalize_block";
    const header = twins.call(api, NO_BYTES, this.storage, "finishing a block", { keep: always });
    if (!header) return this.giveUp("could not be finished");

    const state = this.storage.frame.toState();
    coverage.countEvents(state.get(keyOf("System.Events")));
    this.import(header, now);
    const onState = new Overlays(state);
    twins.call("OffchainWorkerApi_offchain_worker", header, onState, "after a block");
    for (let left = 3; left > 0; left--)
      twins.call(...randomQuery(this.values), onState, "a query");
    return { hash: hashOf(header), number: decodeHeader(header).number, state };
  }

  private giveUp(why: string): undefined {
    this.bench.coverage.count("blocks", why);
    return undefined;
  }

  private initialize(slot: bigint): boolean {
    const { random, parent } = this;
    const aura = utf8("aura");
    const extra = (): DigestItem =>
      random.pick<DigestItem>([
        { tag: "preRuntime", value: [utf8("BABE"), random.bytes(9)] },
        { tag: "preRuntime", value: [aura, join(u64(slot), 0).subarray(0, random.pick([7, 9]))] },
        slotDigest(BigInt.asUintN(64, slot + 1n)),
        { tag: random.pick(["seal", "consensus"] as const), value: [aura, u64(slot)] },
        { tag: "other", value: random.bytes(3) },
        { tag: "runtimeUpdated", value: undefined },
      ]);
    const extras = (): DigestItem[] => (random.chance(0.05) ? random.list(2, extra) : []);
    const digest = [...extras(), ...(random.chance(0.98) ? [slotDigest(slot)] : []), ...extras()];
    const header = openingHeader(parent, digest);
    const output = this.bench.twins.call("Core_initialize_block", header, this.storage, "a start", {
      keep: always,
      reconcile: () => this.discountIdlePallets(),
    });
    return output !== undefined;
  }

  /** In a block that runs the upgrade hooks, takes the idle pallets' share out of FRAME's weight. */
  private discountIdlePallets(): void {
    const key = keyOf("System.LastRuntimeUpgrade");
    this.isUpgrade = !equal(this.parent.state.get(key), this.storage.frame.get(key));
    if (!this.isUpgrade) return;
    const weight = this.values.blockWeight();
    const discounted = weight.with(4, (weight[4] ?? 0n) - IDLE_UPGRADE_WEIGHT);
    this.storage.frame.set(keyOf("System.BlockWeight"), join(...discounted.map(compact)));
  }

  private setTimestamp(now: bigint): void {
    const { random, storage, values } = this;
    const { twins } = this.bench;
    const api = "BlockBuilder_inherent_extrinsics";
    twins.call(api, oddInherentData(values, now), storage, "odd inherent data");
    const inherents = twins.call(api, clockAt(now), storage, "the time");
    if (random.chance(0.04)) {
      const off = random.near(now + random.pick([0n, -3000n, SLOT_DURATION]));
      this.apply(bare(Timestamp.set(clamp(off, U64_MAX)), random.pick([4, 5])), "an odd time");
    }
    if (inherents) this.apply(unprefixed(inherents), "the timestamp");
  }

  private offer(validateOn = this.random.chance(0.7) ? this.onParent : this.storage): void {
    const { random, storage, values } = this;
    const { twins, coverage } = this.bench;
    const candidate = randomExtrinsic(values, (draft) => {
      const input = join(draft, u32(draft.length));
      const info = twins.call("TransactionPaymentApi_query_info", input, storage, "a draft");
      return info ? readUnsigned(info, info.length - 16) : 0n;
    });
    if (this.reachesIdlePallet(candidate)) return this.offer(validateOn);
    const { extrinsic, call, kind } = candidate;
    coverage.count("transactions", kind);
    if (random.chance(0.15)) twins.call(...feeQuery(values, extrinsic, call), storage, kind);

    const input = join(random.below(3), extrinsic, fromHex(this.parent.hash));
    const validity = twins.call(
      "TaggedTransactionQueue_validate_transaction",
      input,
      validateOn,
      kind,
    );
    coverage.countValidated(validity);
    coverage.countApplied(this.apply(extrinsic, kind, !this.isAtDepthLimit(call)), extrinsic);
  }

  /** A transaction for which nearly every account is made odd. All of it is then undone. */
  private offerAmongOddAccounts(): void {
    const { random, storage, values } = this;
    const [holder, included] = [storage.frame.get(keyOf("Sudo.Key")), this.extrinsics.length];
    const odd = ACCOUNTS.filter((id) => !equal(id, holder) || random.chance(0.3));
    const entries = odd.map((id) => oddAccount(values, id, 0.3));
    storage.each((overlay) => {
      overlay.startTransaction();
      for (const [key, value] of entries) overlay.set(key, value);
    });
    this.offer(storage);
    storage.each((overlay) => overlay.rollbackTransaction());
    this.extrinsics.length = included;
  }

  private apply(extrinsic: Bytes, note: string, mayStay = true): Bytes | undefined {
    const keep = (output: Bytes): boolean => mayStay && output[0] === 0;
    const api = "BlockBuilder_apply_extrinsic";
    const output = this.bench.twins.call(api, extrinsic, this.storage, note, { keep });
    if (output && keep(output)) this.extrinsics.push(extrinsic);
    return output;
  }

  private reachesIdlePallet({ extrinsic, call, kind }: Candidate): boolean {
    if (!/^(mutated|odd|general)/.test(kind)) return false;
    const { decoder, twins } = this.bench;
    // PAPI believes any length, so it only sees what FRAME has decoded.
    const reaches = (api: string, bytes: Bytes, decode: () => PalletVariant): boolean =>
      attempt(twins.frame, api, join(bytes, u32(0)), this.parent.state).trap === undefined &&
      isIdleCall(decode());
    return (
      reaches("TransactionPaymentApi_query_info", extrinsic, () =>
        decoder.decodeExtrinsic(extrinsic),
      ) ||
      reaches("TransactionPaymentCallApi_query_call_info", call, () => decoder.decodeCall(call))
    );
  }

  /** FRAME applies a call that is nested exactly to its limit, but cannot import the block. */
  private isAtDepthLimit(call: Bytes): boolean {
    if (call.length < 500) return false;
    const api = "TransactionPaymentCallApi_query_call_info";
    const deeper = join(Sudo.sudo(call), u32(0));
    return attempt(this.bench.twins.frame, api, deeper, this.parent.state).trap !== undefined;
  }

  private import(header: Bytes, now: bigint): void {
    const { random, extrinsics, onParent } = this;
    const { twins, coverage } = this.bench;
    const block = encodeBlock(header, extrinsics);
    const check = (checked: Bytes): void => {
      const input = join(checked, oddInherentData(this.values, now));
      const output = twins.call("BlockBuilder_check_inherents", input, onParent, "a block");
      coverage.count("inherent checks", output ? toHex(output) : "trap");
    };
    check(block);
    const earliest = readNumber(this.parent.state, "Timestamp.Now", 8) + SLOT_DURATION / 2n;
    const time = (): bigint =>
      clamp(random.near(random.pick([earliest, now, 0n, U64_MAX])), U64_MAX);
    const any = (): Bytes =>
      random.pick([bare(Timestamp.set(time())), bare(Sudo.remove_key()), ...extrinsics.slice(-1)]);
    check(
      encodeBlock(
        header,
        [bare(Timestamp.set(time())), ...random.list(2, any)].slice(random.below(2)),
      ),
    );
    if (this.isUpgrade) return this.importOnOurs(block);
    const storage = new Overlays(this.parent.state);
    const output = twins.call("Core_execute_block", block, storage, "a block", { keep: always });
    coverage.count("blocks", output ? "imported" : "authored but refused on import");
    if (!random.chance(0.25)) return;

    const at = random.below(extrinsics.length);
    const moved = extrinsics.slice(at, at + 1);
    const spoilt = random.weighted([
      [3, () => encodeBlock(mutate(random, header), [])],
      [3, () => encodeBlock(mutate(random, header), extrinsics)],
      [1, () => encodeBlock(header, extrinsics.toSpliced(at, 1))],
      [1, () => encodeBlock(header, [...extrinsics, ...moved])],
      [1, () => encodeBlock(header, [...moved, ...extrinsics.toSpliced(at, 1)])],
    ]);
    check(spoilt);
    const result = twins.call("Core_execute_block", spoilt, onParent, "a spoilt block");
    coverage.count("spoilt blocks", result ? "imported" : "refused");
  }

  /** The root of an upgrade block holds the discounted weight, which FRAME would not reach. */
  private importOnOurs(block: Bytes): void {
    const { twins, coverage } = this.bench;
    const overlay = new Overlay(this.parent.state);
    const { trap } = attempt(twins.ours, "Core_execute_block", block, overlay, twins.options);
    const theirs = attempt(
      twins.frame,
      "Core_execute_block",
      block,
      this.parent.state,
      twins.options,
    );
    coverage.count("blocks", trap ? "upgrade refused on import" : "upgrade imported");
    const reachedRoot = theirs.trap?.includes("Storage root must match") === true;
    const sameState = equal(overlay.toState().root(), this.storage.frame.toState().root());
    if (trap === undefined ? sameState : !reachedRoot) return;
    const detail = `in an upgrade block, we ${trap ? `trapped with "${trap}"` : "wrote other storage"}`;
    throw new Difference(
      "Core_execute_block",
      block,
      () => this.parent.state,
      detail,
      "an upgrade",
    );
  }
}
