// What the node prints once it is ready.
import { blake2b } from "@noble/hashes/blake2.js";
import { AccountId, u128 } from "@polkadot-api/substrate-bindings";
import { ACCOUNTS, concat, toHex } from "@subsembly/chain/internal";
import { Keystore, type State } from "@subsembly/host";
import type { Chain } from "../chain/chain.js";
import { messageOf } from "../errors.js";
import { runtimeName } from "./reporter.js";

const ACCOUNTS_SHOWN = 12;
const DEVELOPMENT_URIS = ["", "//stash"].flatMap((suffix) =>
  ["Alice", "Bob", "Charlie", "Dave", "Eve", "Ferdie"].map((name) => `//${name}${suffix}`),
);
/** FRAME's usual account record: four counters, then four balances, of which `free` is the first. */
const RECORD_LENGTH = 80;
const FREE_AT = 16;

const WHAT_THE_NODE_GIVES =
  "This node gives a runtime an Aura slot and the time, and no other consensus data or inherent. The state can still be read.";

export interface Banner {
  readonly chainName: string;
  readonly url: string;
  readonly sealing: string;
  readonly basePath: string | undefined;
  /** Where a fork parted from its source, in words. */
  readonly origin: string | undefined;
  readonly mockSignatureHost: boolean | undefined;
}

export function bannerLines(chain: Chain, banner: Banner): string[] {
  const { chainName, url, sealing, basePath, origin } = banner;
  const { head } = chain.database;
  const obstacle = obstacleTo(chain);
  // On a fork, each account would be a request to the source.
  const accounts = origin ? [] : accountLines(chain.database.state());
  return [
    `Chain     ${chainName}, at block #${head.number}, ${basePath ? `in ${basePath}` : "in memory"}`,
    ...(origin ? [`Fork of   ${origin}`] : []),
    `Runtime   ${runtimeLine(chain)}`,
    `Blocks    ${obstacle ? "none can be made" : sealing}`,
    `RPC       ${url}`,
    `Explorer  https://polkadot.js.org/apps/?rpc=${encodeURIComponent(url)}#/explorer`,
    ...(banner.mockSignatureHost
      ? ["Mock signatures are taken, so any client can send as any account."]
      : []),
    ...(origin ? ["What a real key signs here may be valid on the real chain too."] : []),
    ...(accounts.length > 0 ? ["", "Funded accounts", ...accounts] : []),
    ...(obstacle ? ["", `No block can be made: ${obstacle}`, WHAT_THE_NODE_GIVES] : []),
    "",
  ];
}

/** Why the next block cannot be made, if it cannot. Only a try can tell. */
function obstacleTo(chain: Chain): string | undefined {
  try {
    chain.rehearse();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function runtimeLine({ executor, database }: Chain): string {
  try {
    return runtimeName(executor, database.state());
  } catch (error) {
    return messageOf(error);
  }
}

/** The well-known accounts come first, with the secret URI that signs for each. */
function accountLines(state: State): string[] {
  const keystore = new Keystore();
  const shown = new Map<string, string>();
  const show = (key: Uint8Array, uri: string): void => {
    const record = state.get(key);
    if (!record || shown.has(toHex(key))) return;
    const free = record.length === RECORD_LENGTH ? u128.dec(record.slice(FREE_AT)) : "";
    if (free === 0n) return;
    const address = AccountId().dec(key.slice(-32));
    shown.set(toHex(key), `  ${uri.padEnd(16)} ${address}  ${free.toLocaleString("en")}`);
  };
  for (const uri of DEVELOPMENT_URIS) {
    const id = keystore.generate("sr25519", "acco", uri);
    show(concat(ACCOUNTS, blake2b(id, { dkLen: 16 }), id), uri);
  }
  for (const key of state.keys(ACCOUNTS)) {
    if (shown.size > ACCOUNTS_SHOWN) break;
    if (key.length === ACCOUNTS.length + 16 + 32) show(key, "");
  }
  const lines = [...shown.values()];
  return lines.length > ACCOUNTS_SHOWN ? [...lines.slice(0, ACCOUNTS_SHOWN), "  and more"] : lines;
}
