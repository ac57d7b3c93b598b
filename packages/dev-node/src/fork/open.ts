// Opens a database that continues another chain.
import { decodeHeader, fromHex, shortened, toHex, type Hex } from "@subsembly/chain/internal";
import type { ChainSpec } from "@subsembly/host";
import { remoteState, RemoteTrie } from "@subsembly/host/internal";
import { Database, FORK, HEAD, openStore, type NewBlock } from "../database/database.js";
import type { Store } from "../database/store.js";
import { DevNodeError } from "../errors.js";
import { fromJson, toJson } from "../rpc/json.js";
import { SourceCache } from "./cache.js";
import { SourceHistory } from "./history.js";
import { sourceBlock, type SourceBlock, type SourceChain } from "./source-chain.js";

/** What a database keeps of its source. The URL is not in it, since that may hold a secret. */
interface ForkRecord extends Pick<ChainSpec, "name" | "properties"> {
  readonly header: Hex;
  readonly genesisHash: Hex;
}

export interface Fork extends Pick<ChainSpec, "name" | "properties"> {
  readonly database: Database;
  /** The last block that the fork shares with its source. */
  readonly point: SourceBlock;
}

/**
 * A database that holds a fork goes on from where it stood, and asks the source only what it lacks.
 * @param wanted The number or the hash of the block to part at. By default, the source's best one.
 */
export async function openFork(
  chain: SourceChain,
  directory: string | undefined,
  wanted: number | string | undefined,
): Promise<Fork> {
  const store = await openStore(directory, (found) => checkFork(found, directory, wanted));
  const cache = new SourceCache(store, directory !== undefined);
  try {
    const record = recordIn(store) ?? askFor(chain, wanted);
    const point = sourceBlock(fromHex(record.header));
    const remote = (store.remote = new RemoteTrie(chain.trieAt(point), cache));
    const first = (): NewBlock => {
      store.set(FORK, Buffer.from(toJson(record)));
      const { encodedHeader } = point;
      const state = remoteState(remote, decodeHeader(encodedHeader).stateRoot);
      return {
        encodedHeader,
        extrinsics: chain.body(point),
        state,
        timestamp: 0,
        offchainChanges: [],
      };
    };
    const history = new SourceHistory(chain, cache, point, record.genesisHash);
    const database = new Database(store, first, history);
    return { database, point, name: record.name, properties: record.properties };
  } catch (error) {
    cache.flush();
    await store.close();
    throw error;
  }
}

function askFor(chain: SourceChain, wanted: number | string | undefined): ForkRecord {
  const header = toHex(chain.find(wanted).encodedHeader);
  return { header, genesisHash: chain.find(0).hash, ...chain.facts() };
}

function recordIn(store: Pick<Store, "get">): ForkRecord | undefined {
  const stored = store.get(FORK);
  return stored && (fromJson(Buffer.from(stored).toString()) as ForkRecord);
}

function checkFork(
  store: Pick<Store, "get">,
  directory: string | undefined,
  wanted: number | string | undefined,
): void {
  const record = recordIn(store);
  if (!record) {
    if (!store.get(HEAD)) return;
    throw new DevNodeError(
      `The database in ${directory} holds a chain of its own, not a fork. Use another folder.`,
    );
  }
  const { number, hash } = sourceBlock(fromHex(record.header));
  if (wanted === undefined || wanted === number || String(wanted).toLowerCase() === hash) return;
  throw new DevNodeError(
    `The database in ${directory} holds a fork of block #${number} ${shortened(hash)}, not of ${wanted}. Use another folder.`,
  );
}
