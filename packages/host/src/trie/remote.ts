// A trie that another node holds. Each part of it is fetched, as a proof, when it is first used.
// A part is only ever looked up by the hash that its parent gives, so a source cannot put a wrong
// value in it, and the roots of changed tries are the true ones.
import { equal, toHex, type Hex } from "../bytes.js";
import { blake2_256 } from "../crypto/hashes.js";
import { StateUnavailableError } from "../errors.js";
import { decodeNode } from "./decode.js";
import { HASH_LENGTH, rootOf } from "./merkle.js";
import { CHILD_TRIES, type Children, type TrieNode, type TrieValue } from "./node.js";

/** In nibbles, the start that all keys of one storage item share. */
const ITEM_PREFIX = 64;
/** How many entries a scan fetches at first, and at most. It doubles while it stays in one item. */
const [FIRST_PAGE, LARGEST_PAGE] = [16, 1000];
const TRIES = 3;

/** One block's state on another node. Keys are in hex with no `0x`, and `child` is "" in the top trie. */
export interface TrieSource {
  /** For errors. */
  readonly name: string;
  /** The trie nodes and the values on the way to these keys. */
  proof(child: Hex, keys: readonly Hex[]): Iterable<Uint8Array>;
  /** Up to `count` of the keys under `prefix` that come after `start`. They are taken as a hint. */
  keys(child: Hex, prefix: Hex, start: Hex, count: number): Hex[];
}

/** Trie nodes and values, by their hashes. */
export interface NodeCache {
  get(hash: Hex): Uint8Array | undefined;
  set(hash: Hex, item: Uint8Array): void;
}

/** Where something is on the source. */
export interface Place {
  /** The key of its child trie in the top trie, or "". */
  readonly child: Hex;
  /** A value's key, or the nibbles above a node's own. */
  readonly path: Hex;
}

export class RemoteTrie {
  private scan = { item: "", page: FIRST_PAGE };

  constructor(
    private readonly source: TrieSource,
    private readonly cache: NodeCache,
  ) {}

  /** Fetches these entries ahead of their use, in one request. */
  fetch(child: Hex, keys: readonly Hex[]): void {
    for (const item of this.source.proof(child, keys))
      this.cache.set(toHex(blake2_256(item)), item);
  }

  /** @internal */
  top(root: Uint8Array, child: Hex = ""): TrieNode | undefined {
    if (equal(root, rootOf(undefined))) return undefined;
    return new RemoteNode(this, { child, path: "" }, root);
  }

  /**
   * The node or the value with this hash, which is on the way to `path`.
   * @internal
   */
  item(hash: Uint8Array, { child, path }: Place, isScan = false): Uint8Array {
    const [name, key] = [toHex(hash), path.length % 2 ? `${path}0` : path];
    for (let tries = 0; ; tries++) {
      const item = this.cache.get(name);
      if (item) return item;
      if (tries === TRIES) {
        throw new StateUnavailableError(
          `${this.source.name} answers with a proof of the key 0x${key} that does not fit the block's state root.`,
        );
      }
      this.fetch(child, [key, ...(isScan ? this.following(child, key) : [])]);
    }
  }

  private following(child: Hex, key: Hex): Hex[] {
    // A scan seldom leaves its item, and the next one may be large.
    if (!child && key.length <= ITEM_PREFIX) return [];
    const prefix = child ? "" : key.slice(0, ITEM_PREFIX);
    const { item, page } = this.scan;
    const isSame = item === child + prefix;
    this.scan = {
      item: child + prefix,
      page: isSame ? Math.min(2 * page, LARGEST_PAGE) : FIRST_PAGE,
    };
    return this.source.keys(child, prefix, key, this.scan.page);
  }
}

export class RemoteValue implements TrieValue {
  readonly version = 1;
  readonly isLong = true;

  constructor(
    readonly trie: RemoteTrie,
    readonly place: Place,
    public hash: Uint8Array,
  ) {}

  get bytes(): Uint8Array {
    return this.trie.item(this.hash, this.place);
  }
}

type Contents = Omit<TrieNode, "reference">;

export class RemoteNode implements TrieNode {
  private loaded: Contents | undefined;

  constructor(
    readonly trie: RemoteTrie,
    readonly place: Place,
    public reference: Uint8Array,
  ) {}

  get partial(): Hex {
    return this.contents().partial;
  }

  get value(): TrieValue | undefined {
    return this.contents().value;
  }

  get children(): Children | undefined {
    return this.contents().children;
  }

  expect(key: Hex, isScan: boolean): void {
    this.contents(key.startsWith(this.place.path) ? key : undefined, isScan);
  }

  private contents(towards = this.place.path, isScan = false): Contents {
    if (this.loaded) return this.loaded;
    const { trie, place, reference } = this;
    // A node that is shorter than a hash is its own reference.
    const node = decodeNode(
      reference.length < HASH_LENGTH
        ? reference
        : trie.item(reference, { ...place, path: towards }, isScan),
    );
    if (!node) {
      const at = `0x${place.path}`;
      throw new StateUnavailableError(`The state at ${at} is in a kind of trie that is not known.`);
    }
    const own = { ...place, path: place.path + node.partial };
    return (this.loaded = {
      partial: node.partial,
      value: node.value && this.valueAt(own, node.value),
      children: node.children?.map(
        (child, slot) =>
          child?.reference && new RemoteNode(trie, below(own, slot), child.reference),
      ),
    });
  }

  private valueAt(place: Place, value: TrieValue): TrieValue {
    if (value.isLong && value.hash) return new RemoteValue(this.trie, place, value.hash);
    const isRoot =
      !place.child && place.path.startsWith(CHILD_TRIES) && value.bytes.length === HASH_LENGTH;
    return isRoot ? { ...value, child: this.trie.top(value.bytes, place.path) } : value;
  }
}

/** The place of a node's child, from the node's whole path. */
export function below({ child, path }: Place, slot: number): Place {
  return { child, path: path + slot.toString(16) };
}
