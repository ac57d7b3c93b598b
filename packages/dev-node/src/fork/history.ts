// The blocks before the one at which a fork parted from its source. They are read when asked for.
import { decodeHeader, type Hex } from "@subsembly/chain/internal";
import { StateUnavailableError, type State } from "@subsembly/host";
import { remoteState, RemoteTrie } from "@subsembly/host/internal";
import type { Block, History } from "../database/database.js";
import type { SourceCache } from "./cache.js";
import { sourceBlock, type SourceBlock, type SourceChain } from "./source-chain.js";

export class SourceHistory implements History {
  /** Blocks that are known to be the fork's ancestors. */
  private readonly hashes = new Map<number, Hex>();
  private readonly ancestors = new Set<Hex>();

  constructor(
    private readonly chain: SourceChain,
    private readonly cache: SourceCache,
    private readonly point: SourceBlock,
    readonly genesisHash: Hex,
  ) {
    this.note(0, genesisHash);
    this.note(point.number - 1, point.parentHash);
  }

  hashAt(number: number): Hex | undefined {
    if (number < 0) return undefined;
    // The source may have gone on from another block, so its numbers count only below a shared one.
    for (let above = this.point; above.number > number && !this.hashes.has(number);) {
      const hash = this.chain.hashAt(number);
      if (hash && this.chain.hashAt(above.number) === above.hash) this.note(number, hash);
      else above = this.parentOf(above);
    }
    return this.hashes.get(number);
  }

  block(hash: Hex): Block | undefined {
    const found = BigInt(hash) === 0n ? null : this.header(hash);
    if (!found || found.number >= this.point.number) return undefined;
    if (!this.ancestors.has(hash) && this.hashAt(found.number) !== hash) return undefined;
    this.note(found.number - 1, found.parentHash);
    return { ...found, timestamp: 0, stateId: 0, bodyId: 0 };
  }

  body(block: Block): Uint8Array[] {
    return this.chain.body(block);
  }

  state(block: Block): State {
    const trie = new RemoteTrie(this.chain.trieAt(block), this.cache);
    return remoteState(trie, decodeHeader(block.encodedHeader).stateRoot);
  }

  close(): void {
    this.cache.flush();
  }

  private note(number: number, hash: Hex): void {
    if (number < 0) return;
    this.hashes.set(number, hash);
    this.ancestors.add(hash);
  }

  private parentOf({ number, parentHash }: SourceBlock): SourceBlock {
    const parent = this.block(parentHash);
    if (parent) return parent;
    throw new StateUnavailableError(
      `${this.chain.source.name} no longer has block #${number - 1}.`,
    );
  }

  private header(hash: Hex): SourceBlock | null {
    const cached = this.cache.get(hash.slice(2));
    // The cache also holds trie nodes, whose hashes a client may send as well.
    if (cached && this.ancestors.has(hash)) return sourceBlock(cached);
    const found = this.chain.block(hash);
    if (found) this.cache.set(hash.slice(2), found.encodedHeader);
    return found;
  }
}
