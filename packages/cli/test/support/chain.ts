import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import type { SignerOptions, SubmittableExtrinsic } from "@polkadot/api/types";
import { cryptoWaitReady } from "@polkadot/util-crypto";
import { startDevNode, type DevNodeOptions } from "@subsembly/dev-node";

await cryptoWaitReady();
export const alice = new Keyring({ type: "sr25519" }).addFromUri("//Alice");

export async function withClient<T>(url: string, use: (api: ApiPromise) => Promise<T>): Promise<T> {
  const api = await ApiPromise.create({ provider: new WsProvider(url), noInitWarn: true });
  try {
    return await use(api);
  } finally {
    await api.disconnect();
  }
}

/** Runs a dev node, with polkadot.js connected to it, for as long as `use` takes. */
export async function withChain<T>(
  options: DevNodeOptions,
  use: (api: ApiPromise) => Promise<T>,
): Promise<T> {
  const node = await startDevNode(options);
  try {
    return await withClient(node.url, use);
  } finally {
    await node.close();
  }
}

/** Sends a call as Alice, and resolves once it has succeeded in a block. */
export function send(
  call: SubmittableExtrinsic<"promise">,
  options: Partial<SignerOptions> = {},
): Promise<void> {
  return new Promise((resolve, reject) => {
    call
      .signAndSend(alice, options, ({ status, dispatchError }) => {
        if (dispatchError) reject(new Error(dispatchError.toString()));
        else if (status.isInBlock) resolve();
      })
      .catch(reject);
  });
}
