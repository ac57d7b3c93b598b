import { toHex, type Hex } from "@subsembly/chain/internal";
import { State } from "@subsembly/host";
import { differences, type Difference } from "@subsembly/host/internal";
import type { Block, Database } from "../database/database.js";
import { DevNodeError } from "../errors.js";
import type { ChainFacts } from "../genesis.js";
import { NOT_FOR_FORKS } from "../options.js";
import { toJson } from "../rpc/json.js";
import { CHILD_ROOTS, FORMAT, MAX_BYTES, VERSION } from "./format.js";
import type { SavedBlock, SavedChange } from "./format.js";

/** Clients look at the head's parent, and a follower is told of this many. */
const RECENT_BLOCKS = 16;
/** The quotes, commas and brackets around a change. */
const PUNCTUATION = 12;

/** The chain as the text of a saved state. */
export function dumpState(database: Database, facts: ChainFacts): string {
  if (database.history) throw new DevNodeError(NOT_FOR_FORKS);
  const blocks: Block[] = [];
  for (const block of database.lineage()) {
    if (block.number === 0 || blocks.unshift(block) === RECENT_BLOCKS) break;
  }
  const dump = new Dump(database);
  const { name, id, chainType, properties } = facts;
  const text = toJson({
    format: FORMAT,
    version: VERSION,
    chain: { name, id, chainType, properties },
    codeSubstitutes: (facts.codeSubstitutes ?? []).map(([from, code]) => [from, dump.hex(code)]),
    blocks: [database.blockAt(0), ...blocks].map((block) => dump.next(block)),
  });
  checkSize(Buffer.byteLength(text));
  return text;
}

function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw new DevNodeError(
    `The state is too large to save: it takes more than ${MAX_BYTES} bytes. Keep it with --base-path.`,
  );
}

/** Spells blocks in turn, and stops as soon as they are too large, before they fill the memory. */
class Dump {
  private size = 0;
  private previous = State.empty;

  constructor(private readonly database: Database) {}

  hex(bytes: Uint8Array): Hex {
    checkSize((this.size += 2 * bytes.length + PUNCTUATION / 2));
    return toHex(bytes);
  }

  next(block: Block): SavedBlock {
    const [before, after] = [this.previous, this.database.state(block)];
    this.previous = after;
    const top: SavedChange[] = [];
    const childrenDefault: [Hex, SavedChange[]][] = [];
    for (const difference of differences(before, after)) {
      const childKey = childKeyIn(after, difference.key);
      if (!childKey) {
        top.push(this.change(after, difference));
        continue;
      }
      const child = after.child(childKey);
      const changes = differences(before.child(childKey), child);
      childrenDefault.push([
        this.hex(childKey),
        Array.from(changes, (each) => this.change(child, each)),
      ]);
    }
    const extrinsics = this.database.body(block).map((extrinsic) => this.hex(extrinsic));
    const { encodedHeader, timestamp } = block;
    return { header: this.hex(encodedHeader), extrinsics, timestamp, top, childrenDefault };
  }

  private change(state: State, { key, version }: Difference): SavedChange {
    const value = state.get(key);
    if (!value) return [this.hex(key), null];
    return version === 0 ? [this.hex(key), this.hex(value), 0] : [this.hex(key), this.hex(value)];
  }
}

/** The key of the child trie whose root the state holds under `key`, if it holds one there. */
function childKeyIn(state: State, key: Uint8Array): Uint8Array | undefined {
  if (!toHex(key).startsWith(CHILD_ROOTS)) return undefined;
  const childKey = key.slice(CHILD_ROOTS.length / 2 - 1);
  return state.child(childKey).keys().next().done ? undefined : childKey;
}
