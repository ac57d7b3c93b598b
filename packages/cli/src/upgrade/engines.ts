// How a node learns who may author and who may finalize.
import { decodeHeader, ScaleReader, toHex, type Hex } from "@subsembly/chain/internal";

const KEY_LENGTH = 32;
/** An epoch starts with its index, its first slot and its length. */
const EPOCH_START = 24;
const [SCHEDULED_CHANGE, FORCED_CHANGE] = [1, 2];

/** Each key with its weight. One with no weight is left out, as nodes leave it out. */
export type AuthoritySet = ReadonlyMap<Hex, bigint>;

export interface Engine {
  readonly api: string;
  readonly method: string;
  readonly job: "author" | "finalize";
  /** Whether a node asks for each block, on its parent's state. The others follow the headers. */
  readonly asksParent: boolean;
  /** Its name in a header's digest. */
  readonly id: string;
  /** Reads the method's result. */
  read(reader: ScaleReader): AuthoritySet;
  /** Reads the set that a message in a header announces, if it is such a message. */
  readChange(reader: ScaleReader): AuthoritySet | undefined;
}

export const ENGINES: readonly Engine[] = [
  {
    api: "AuraApi",
    method: "AuraApi_authorities",
    job: "author",
    asksParent: true,
    id: "aura",
    read: plainKeys,
    readChange: (reader) => (reader.byte() === SCHEDULED_CHANGE ? plainKeys(reader) : undefined),
  },
  {
    api: "BabeApi",
    method: "BabeApi_current_epoch",
    job: "author",
    asksParent: false,
    id: "BABE",
    read: (reader) => weightedKeys(reader, EPOCH_START),
    readChange: (reader) => (reader.byte() === SCHEDULED_CHANGE ? weightedKeys(reader) : undefined),
  },
  {
    api: "GrandpaApi",
    method: "GrandpaApi_grandpa_authorities",
    job: "finalize",
    asksParent: false,
    id: "FRNK",
    read: weightedKeys,
    readChange: (reader: ScaleReader): AuthoritySet | undefined => {
      const kind = reader.byte();
      // A forced change starts with a block number.
      if (kind === FORCED_CHANGE) return weightedKeys(reader, 4);
      return kind === SCHEDULED_CHANGE ? weightedKeys(reader) : undefined;
    },
  },
];

/** @throws DecodeError */
export function announcedIn(header: Uint8Array, engine: Engine): AuthoritySet | undefined {
  return decodeHeader(header)
    .digest.map((item) =>
      item.tag === "consensus" && Buffer.from(item.value[0]).toString() === engine.id
        ? engine.readChange(new ScaleReader(item.value[1], "The change in the header"))
        : undefined,
    )
    .findLast(Boolean);
}

/** Aura's keys may be of any scheme, and so of any one length. */
function plainKeys(reader: ScaleReader): AuthoritySet {
  const count = reader.length();
  const length = Math.max(KEY_LENGTH, Math.floor(reader.remaining / count));
  const keys = new Map<Hex, bigint>();
  for (let at = 0; at < count; at++) keys.set(toHex(reader.take(length)), 1n);
  return keys;
}

function weightedKeys(reader: ScaleReader, skipped = 0): AuthoritySet {
  reader.take(skipped);
  const pairs = reader.list((): [Hex, bigint] => [
    toHex(reader.take(KEY_LENGTH)),
    Buffer.from(reader.take(8)).readBigUInt64LE(),
  ]);
  return new Map(pairs.filter(([, weight]) => weight > 0n));
}
