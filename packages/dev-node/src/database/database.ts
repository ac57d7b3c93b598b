// Blocks and the state after each, in memory or on disk. Nothing is read until it is asked for.
import { Bytes, compactNumber, Struct, u64, Vector } from "@polkadot-api/substrate-bindings";
import {
  decodeHeader,
  fromHex,
  hashOf,
  Recent,
  shortened,
  toHex,
  type BlockRef,
  type Hex,
} from "@subsembly/chain/internal";
import { State, type StorageChange } from "@subsembly/host";
import { DevNodeError } from "../errors.js";
import { MemoryStore, type Store } from "./store.js";

export interface Block {
  readonly hash: Hex;
  readonly number: number;
  readonly parentHash: Hex;
  readonly encodedHeader: Uint8Array;
  /** The time that the block was authored with, in milliseconds. */
  readonly timestamp: number;
  readonly stateId: number;
  readonly bodyId: number;
}

export interface NewBlock {
  readonly encodedHeader: Uint8Array;
  readonly extrinsics: readonly Uint8Array[];
  readonly timestamp: number;
  readonly state: State;
  readonly offchainChanges: readonly StorageChange[];
}

/** One of a run of blocks, whose state is made from that of the one before, so that they share it. */
export interface DerivedBlock extends Omit<NewBlock, "state"> {
  stateAfter(previous: State): State;
}

/** What makes a stored chain the one that was asked for. */
export interface ChainIdentity {
  readonly genesis: NewBlock;
  /** The chain's id and the runtime's name. */
  readonly label: string;
  /** Whether the label is enough, as it is when the code is going to be replaced anyway. */
  readonly anyGenesis: boolean;
}

/** The blocks before a fork's first one, which its source holds. */
export interface History {
  readonly genesisHash: Hex;
  hashAt(number: number): Hex | undefined;
  /** Its ids are 0, since no record holds its state or its body. */
  block(hash: Hex): Block | undefined;
  body(block: Block): Uint8Array[];
  state(block: Block): State;
  /** Called before the store closes. */
  close(): void;
}

export const HEAD = "head";
export const FORK = "fork";
const LABEL = "label";
const numberName = (number: number): string => `n${number.toString(16).padStart(8, "0")}`;
const offchainName = (key: Uint8Array): string => `offchain ${hashOf(key)}`;

const blockRecord = Struct({ encodedHeader: Bytes(), timestamp: u64, state: u64, body: u64 });
const bodyRecord = Vector(Bytes());

/** Opens the chain in `directory`, or with none a new one in memory. */
export async function openDatabase(
  directory: string | undefined,
  identity: ChainIdentity,
): Promise<Database> {
  const store = await openStore(directory, (found) => checkChain(found, directory, identity));
  try {
    return new Database(store, () => {
      store.set(LABEL, Buffer.from(identity.label));
      return identity.genesis;
    });
  } catch (error) {
    await store.close();
    throw error;
  }
}

/** @param check Looks at what a folder holds before anything is written, and throws to refuse it. */
export async function openStore(
  directory: string | undefined,
  check: (store: Pick<Store, "get">) => void,
): Promise<Store> {
  if (directory === undefined) return new MemoryStore();
  const { openLmdbStore } = await import("./lmdb-store.js");
  return openLmdbStore(directory, check);
}

/** Lends the state of the best block. It writes nothing, so a node may be running on the chain. */
export async function withBestState<T>(
  directory: string,
  use: (state: State, block: BlockRef) => T | Promise<T>,
): Promise<T> {
  const { readLmdbStore } = await import("./lmdb-store.js");
  const store = await readLmdbStore(directory);
  try {
    const head = store.get(HEAD);
    const record = head && store.get(toHex(head));
    if (!record) throw new DevNodeError(`The database in ${directory} holds no block.`);
    if (store.get(FORK)) {
      const { cachedOnly } = await import("../fork/read.js");
      store.remote = cachedOnly(store, directory);
    }
    const { state, encodedHeader } = blockRecord.dec(record);
    const block = { hash: hashOf(encodedHeader), number: decodeHeader(encodedHeader).number };
    return await use(State.load(store, Number(state)), block);
  } finally {
    await store.close();
  }
}

function checkChain(
  store: Pick<Store, "get">,
  directory: string | undefined,
  wanted: ChainIdentity,
): void {
  if (store.get(FORK)) {
    throw new DevNodeError(
      `The database in ${directory} holds a fork. Pass --fork with its source's URL, or use another folder.`,
    );
  }
  const stored = store.get(numberName(0));
  const expected = hashOf(wanted.genesis.encodedHeader);
  if (!stored || toHex(stored) === expected) return;
  const isSameKind = Buffer.from(store.get(LABEL) ?? []).toString() === wanted.label;
  if (isSameKind && wanted.anyGenesis) return;
  const advice = isSameKind ? ", or pass --watch to run the new code on it" : "";
  throw new DevNodeError(
    `The database in ${directory} holds another chain: its genesis is ${shortened(toHex(stored))}, not ${shortened(expected)}. Use another folder${advice}.`,
  );
}

export class Database {
  /** A state keeps the nodes that it has read, so only a few are held. */
  private readonly states = new Recent<number | Hex, State>(2);
  private best: Block;
  readonly genesisHash: Hex;

  /** @param first Gives the first block of an empty store, in the commit that stores it. */
  constructor(
    private readonly store: Store,
    first: () => NewBlock,
    readonly history?: History,
  ) {
    const head = store.get(HEAD);
    this.best = head
      ? this.knownBlock(toHex(head))
      : store.commit(() => this.crown(this.write(first())));
    this.genesisHash = history?.genesisHash ?? this.blockAt(0).hash;
  }

  get head(): Block {
    return this.best;
  }

  /** Finds a block that was reverted, too. */
  block(hash: Hex): Block | undefined {
    const record = this.store.get(hash);
    if (!record) return this.history?.block(hash);
    const { encodedHeader, timestamp, state, body } = blockRecord.dec(record);
    const { number, parentHash } = decodeHeader(encodedHeader);
    const [stateId, bodyId] = [Number(state), Number(body)];
    return {
      hash,
      number,
      parentHash,
      encodedHeader,
      timestamp: Number(timestamp),
      stateId,
      bodyId,
    };
  }

  hashAt(number: number): Hex | undefined {
    if (number > this.best.number) return undefined;
    const hash = this.store.get(numberName(number));
    return hash ? toHex(hash) : this.history?.hashAt(number);
  }

  /** For a number that is known to be no higher than the head's. */
  blockAt(number: number): Block {
    return this.knownBlock(this.hashAt(number) ?? "0x");
  }

  /** A block and then its ancestors, as far back as the database has them. */
  *lineage(from: Block = this.best): Generator<Block> {
    for (let block: Block | undefined = from; block; block = this.block(block.parentHash)) {
      yield block;
    }
  }

  body(block: Block): Uint8Array[] {
    return this.historyOf(block)?.body(block) ?? bodyRecord.dec(this.store.read(block.bodyId));
  }

  state(block: Block = this.best): State {
    const past = this.historyOf(block);
    if (past) return this.states.get(block.hash, () => past.state(block));
    return this.states.get(block.stateId, () => State.load(this.store, block.stateId));
  }

  /** Stores a child of the head, whole or not at all, and makes it the head. */
  append(block: NewBlock): Block {
    return (this.best = this.store.commit(() => {
      this.forgetAboveHead();
      return this.crown(this.write(block));
    }));
  }

  /** Makes any stored block the head, and its ancestors the chain. */
  setHead(block: Block): void {
    if (this.historyOf(block)) {
      throw new DevNodeError(
        `Block #${block.number} is from before the fork. To go on from it, start again with --fork-block.`,
      );
    }
    this.best = this.store.commit(() => this.moveTo(block));
  }

  /** Stores those of the blocks that are new, all or none, and makes the last one the head. */
  insert(blocks: readonly DerivedBlock[]): Block {
    return (this.best = this.store.commit(() => {
      let state = State.empty;
      const stored = blocks.map((each) => {
        const known = this.block(hashOf(each.encodedHeader));
        const block = known ?? this.write({ ...each, state: each.stateAfter(state) });
        // Not from the cache, which must not hold what may yet be undone.
        state = State.load(this.store, block.stateId);
        return block;
      });
      const head = this.moveTo(stored.at(-1) ?? this.best);
      for (const block of stored) this.number(block);
      return head;
    }));
  }

  readOffchain(key: Uint8Array): Uint8Array | undefined {
    return this.store.get(offchainName(key));
  }

  writeOffchain(changes: readonly StorageChange[]): void {
    if (changes.length > 0) this.store.commit(() => this.setOffchain(changes));
  }

  close(): Promise<void> {
    this.history?.close();
    return this.store.close();
  }

  /** The history, if the block is in it and not in the store. */
  private historyOf({ bodyId }: Block): History | undefined {
    return bodyId === 0 ? this.history : undefined;
  }

  private write({ encodedHeader, extrinsics, timestamp, state, offchainChanges }: NewBlock): Block {
    const hash = hashOf(encodedHeader);
    const record = blockRecord.enc({
      encodedHeader,
      timestamp: BigInt(timestamp),
      state: BigInt(state.save(this.store)),
      body: BigInt(this.store.append(encodeBody(extrinsics))),
    });
    this.store.set(hash, record);
    this.setOffchain(offchainChanges);
    return this.knownBlock(hash);
  }

  private number({ number, hash }: Block): void {
    this.store.set(numberName(number), fromHex(hash));
  }

  /** Makes the head of a block whose ancestors have their numbers. */
  private crown(block: Block): Block {
    this.number(block);
    this.store.set(HEAD, fromHex(block.hash));
    return block;
  }

  private moveTo(target: Block): Block {
    const gained: Block[] = [];
    let shared = 0;
    for (const block of this.lineage(target)) {
      if (this.hashAt(block.number) === block.hash) {
        shared = block.number;
        break;
      }
      gained.push(block);
    }
    // The new chain may skip numbers, so those of the old one cannot be left to be overwritten.
    this.forgetAboveHead();
    for (const { number } of this.lineage()) {
      if (number <= shared) break;
      this.store.set(numberName(number), undefined);
    }
    for (const block of gained) this.number(block);
    return this.crown(target);
  }

  /** Version 0.1.0 left the numbers of reverted blocks in place. */
  private forgetAboveHead(): void {
    for (let number = this.best.number + 1; this.store.get(numberName(number)); number++) {
      this.store.set(numberName(number), undefined);
    }
  }

  private setOffchain(changes: readonly StorageChange[]): void {
    for (const [key, value] of changes) this.store.set(offchainName(key), value);
  }

  private knownBlock(hash: Hex): Block {
    const block = this.block(hash);
    if (!block) throw new DevNodeError(`The database is damaged: it has no block ${hash}.`);
    return block;
  }
}

/** As `bodyRecord` would, without its copy of each extrinsic. */
function encodeBody(extrinsics: readonly Uint8Array[]): Uint8Array {
  const parts = extrinsics.flatMap((bytes) => [compactNumber.enc(bytes.length), bytes]);
  return new Uint8Array(Buffer.concat([compactNumber.enc(extrinsics.length), ...parts]));
}
