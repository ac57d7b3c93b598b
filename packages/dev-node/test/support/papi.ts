import { alice } from "@subsembly/test-support/signers";
import { createClient, type PolkadotClient } from "polkadot-api";
import { getTxCreator } from "polkadot-api/tx-creator";
import { getWsProvider } from "polkadot-api/ws";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";

export const papiAlice: ReturnType<typeof getTxCreator> = getTxCreator(
  alice.id,
  "Sr25519",
  (payload) => alice.sign(payload).slice(1),
);

/** Also gives the name of each method that PAPI has called. */
export function connectPapi(url: string): { client: PolkadotClient; methods: Set<string> } {
  const methods = new Set<string>();
  class Recording extends WebSocket {
    override send(text: string): void {
      methods.add((JSON.parse(text) as { method: string }).method);
      super.send(text);
    }
  }
  const client = createClient(getWsProvider(url, { websocketClass: Recording as never }));
  onTestFinished(() => client.destroy());
  return { client, methods };
}
