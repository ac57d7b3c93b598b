// A node for one test, and short ways to use the template on it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as joinPath } from "node:path";
import { address, Balances } from "../calls.js";
import { signed, type Terms } from "../extrinsics.js";
import { fromHex, readUnsigned, toHex, type Bytes } from "../scale.js";
import { alice, signer, type Signer } from "../signers.js";
import { accountKey, keyOf } from "../storage.js";
import { startDevNode, type DevNode, type DevNodeOptions } from "@subsembly/dev-node";
import { expect, onTestFinished } from "vitest";
import { Client, type Json } from "./client.js";
import { TEMPLATE } from "../projects.js";

export const UNIT = 10n ** 12n;
export const ENDOWMENT = 2n ** 60n;
/** He has no account in the `development` preset. */
export const charlie: Signer = signer("sr25519", "//Charlie");

export const hex = (bytes: Bytes): `0x${string}` => `0x${toHex(bytes)}`;
export const storageKey = (item: string): string => hex(keyOf(item));

export function pay(to: Signer, amount: bigint): Bytes {
  return Balances.transfer_allow_death(address(to.id), amount);
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(joinPath(tmpdir(), "subsembly node "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export class Wallet {
  private constructor(
    readonly rpc: Client,
    private readonly genesisHash: Bytes,
  ) {}

  static async connect(url: string): Promise<Wallet> {
    const rpc = await Client.connect(url);
    return new Wallet(rpc, fromHex(await rpc.call("chainSpec_v1_genesisHash")));
  }

  sign(call: Bytes, nonce: number, terms: Partial<Terms> = {}, from = alice): string {
    const { genesisHash } = this;
    return hex(signed(from, call, { nonce: BigInt(nonce), genesisHash, ...terms }));
  }

  /** Sends a call, and resolves with its last status, such as `{ finalized: hash }` or `invalid`. */
  async send(call: Bytes, from = alice): Promise<Json> {
    const { specVersion } = await this.rpc.call("state_getRuntimeVersion");
    const extrinsic = this.sign(call, await this.nonce(from), { specVersion }, from);
    const watch = await this.rpc.subscribe("author_submitAndWatchExtrinsic", extrinsic);
    for (;;) {
      const status = await watch.next();
      if (status !== "ready" && !status.inBlock) return status;
    }
  }

  nonce(who = alice): Promise<number> {
    return this.rpc.call("system_accountNextIndex", hex(who.id));
  }

  async balance(who: Signer, at?: string): Promise<bigint> {
    const record = await this.rpc.call("state_getStorage", hex(accountKey(who.id)), at);
    return readUnsigned(fromHex(record ?? ""), 16, 16);
  }

  /** The number that a storage value holds. */
  async read(item: string): Promise<number | undefined> {
    const stored = await this.rpc.call("state_getStorage", storageKey(item));
    return stored === null ? undefined : Number(readUnsigned(fromHex(stored)));
  }

  async height(): Promise<number> {
    return Number((await this.rpc.call("chain_getHeader")).number);
  }

  /** A block's extrinsics, without the timestamp. */
  async transactions(hash?: string): Promise<string[]> {
    return (await this.rpc.call("chain_getBlock", hash)).block.extrinsics.slice(1);
  }
}

export interface TestChain {
  readonly node: DevNode;
  readonly wallet: Wallet;
  readonly rpc: Client;
  /** What the node has printed. */
  readonly lines: string[];
}

export async function startChain(options: DevNodeOptions = {}): Promise<TestChain> {
  const lines: string[] = [];
  const node = await startDevNode({ wasm: TEMPLATE, log: (line) => lines.push(line), ...options });
  const wallet = await Wallet.connect(node.url);
  onTestFinished(async () => {
    await node.close();
    expect(wallet.rpc.strays).toEqual([]);
  });
  return { node, wallet, rpc: wallet.rpc, lines };
}
