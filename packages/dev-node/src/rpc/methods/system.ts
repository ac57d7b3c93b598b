import { readFileSync } from "node:fs";
import { getSs58AddressInfo, u32, u64 } from "@polkadot-api/substrate-bindings";
import { concat, toHex } from "@subsembly/chain/internal";
import type { Chain } from "../../chain/chain.js";
import type { ChainFacts } from "../../genesis.js";
import { blockAt, method, type Methods } from "../method.js";
import { bytes, expected, hash, optional, text, type Param } from "../params.js";

const account: Param<Uint8Array> = (value, path) => {
  if (text(value, path).startsWith("0x")) return bytes(value, path);
  const address = getSs58AddressInfo((value as string).slice(0, 64));
  if (!address.isValid) throw expected("an SS58 address", value, path);
  return address.publicKey;
};

function ownVersion(): string {
  const manifest = readFileSync(new URL("../../../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

export function systemMethods(chain: Chain, { name, chainType, properties }: ChainFacts): Methods {
  const { database, executor, pool } = chain;
  const startingBlock = database.head.number;

  return {
    system_name: method({}, () => "Subsembly dev node"),
    system_version: method({}, ownVersion),
    system_chain: method({}, () => name),
    system_chainType: method({}, () => chainType),
    system_properties: method({}, () => properties),
    system_nodeRoles: method({}, () => ["Authority"]),
    system_syncState: method({}, () => {
      const { number } = database.head;
      return { startingBlock, currentBlock: number, highestBlock: number };
    }),
    system_accountNextIndex: method({ account }, ({ account }) => {
      const stored = executor.call(database.state(), "AccountNonceApi_account_nonce", account);
      const encode = (nonce: number): Uint8Array =>
        stored.length === 4 ? u32.enc(nonce) : u64.enc(BigInt(nonce));
      let nonce = stored.length === 4 ? u32.dec(stored) : Number(u64.dec(stored));
      // The tag that a signed transaction provides is its account and its nonce.
      while (pool.readyByTag(toHex(concat(account, encode(nonce))))) nonce++;
      return nonce;
    }),
    system_dryRun: method({ extrinsic: bytes, at: optional(hash) }, ({ extrinsic, at }) =>
      toHex(chain.dryRun(blockAt(chain, at), extrinsic)),
    ),

    chainSpec_v1_chainName: method({}, () => name),
    chainSpec_v1_genesisHash: method({}, () => database.genesisHash),
    chainSpec_v1_properties: method({}, () => properties),
  };
}
