import { startDevNode } from "@subsembly/dev-node";
import { Client } from "@subsembly/test-support/node/client";
import type { Site } from "./site.js";

/** Our own node on the same spec. It has the same genesis hash, and so takes the same transactions. */
export async function startTwin(site: Site, spec: string): Promise<Client> {
  const node = await startDevNode({ chain: spec, manualSeal: true });
  site.atEnd(() => node.close());
  return Client.connect(node.url);
}
