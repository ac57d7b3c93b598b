// A node, as its clients see it.
import { ApiPromise, Keyring, WsProvider, type SubmittableResult } from "@polkadot/api";
import type { SubmittableExtrinsic } from "@polkadot/api/types";
import { cryptoWaitReady } from "@polkadot/util-crypto";
import { Client } from "@subsembly/test-support/node/client";
import { expect } from "vitest";
import type { Site } from "./site.js";

await cryptoWaitReady();

export const UNIT = 10n ** 12n;

export function pairOf(
  uri: string,
  type: "sr25519" | "ed25519" = "sr25519",
): ReturnType<Keyring["addFromUri"]> {
  return new Keyring({ type }).addFromUri(uri);
}

export class Peer {
  private constructor(
    readonly api: ApiPromise,
    readonly rpc: Client,
  ) {}

  static async connect(site: Site, url: string): Promise<Peer> {
    const api = await ApiPromise.create({ provider: new WsProvider(url), noInitWarn: true });
    const peer = new Peer(api, await Client.connect(url));
    site.atEnd(() => peer.disconnect());
    return peer;
  }

  async disconnect(): Promise<void> {
    this.rpc.socket.terminate();
    await this.api.disconnect();
  }

  hashAt(number: number): Promise<string> {
    return this.rpc.call("chain_getBlockHash", number);
  }

  /** Of the best block, if no hash is given. */
  async height(hash?: string): Promise<number> {
    return Number((await this.rpc.call("chain_getHeader", hash)).number);
  }

  async finalized(): Promise<number> {
    return this.height(await this.rpc.call("chain_getFinalizedHead"));
  }

  /** Sends a call with polkadot.js, and resolves once it has succeeded in a finalized block. */
  async send(call: SubmittableExtrinsic<"promise">, uri = "//Alice"): Promise<Sent> {
    const result = await new Promise<SubmittableResult>((resolve, reject) => {
      call
        .signAndSend(pairOf(uri), { nonce: -1 }, (update) => {
          if (update.isError) reject(new Error(`The transaction is ${update.status.type}.`));
          else if (update.isFinalized) resolve(update);
        })
        .catch(reject);
    });
    const events = result.events.map(({ event }) => `${event.section}.${event.method}`);
    expect(events).toContain("system.ExtrinsicSuccess");
    const hash = result.status.asFinalized.toHex();
    return { hash, number: await this.height(hash), events };
  }
}

export interface Sent {
  readonly hash: string;
  readonly number: number;
  readonly events: string[];
}

/** Waits until each has finalized this height, checks that they agree, and returns the hash. */
export async function finalizedOnAll(peers: readonly Peer[], number: number): Promise<string> {
  for (const peer of peers) {
    await expect.poll(() => peer.finalized()).toBeGreaterThanOrEqual(number);
  }
  const [hash = "", ...others] = await Promise.all(peers.map((peer) => peer.hashAt(number)));
  expect(others).toEqual(others.map(() => hash));
  return hash;
}
