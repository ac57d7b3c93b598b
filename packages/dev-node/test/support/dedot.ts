import { Keyring } from "@polkadot/api";
import { DedotClient, WsProvider } from "dedot";
import { onTestFinished } from "vitest";
import type { Json } from "@subsembly/test-support/node/client";

export async function connectDedot(url: string, rpcVersion?: "legacy" | "v2"): Promise<Json> {
  const client = await DedotClient.new({ provider: new WsProvider(url), rpcVersion });
  onTestFinished(() => client.disconnect());
  return client;
}

/** Signs as Alice, and resolves with each result that Dedot gave on the way to finality. */
export async function followInDedot(transaction: Json): Promise<Json[]> {
  const pair = new Keyring({ type: "sr25519" }).addFromUri("//Alice");
  const results: Json[] = [];
  await transaction.signAndSend(pair, (result: Json) => void results.push(result)).untilFinalized();
  return results;
}
