// Asks a node how it is. `fetch` will not do, as it refuses some ports.
import { request, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { LOOPBACK } from "./flags.js";

const TIME_LIMIT_MS = 3000;

export interface Status {
  readonly peerId: string;
  readonly peers: number;
  readonly best: number;
  readonly finalized: number;
}

/** Undefined if the node gives no answer, as while it starts. */
export async function statusAt(port: number): Promise<Status | undefined> {
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  const ask = <T>(method: string, ...params: unknown[]): Promise<T> =>
    call(port, method, params, signal) as Promise<T>;
  const heightOf = async (...hash: string[]): Promise<number> =>
    Number((await ask<{ number: string }>("chain_getHeader", ...hash)).number);
  try {
    return {
      peerId: await ask<string>("system_localPeerId"),
      peers: Number((await ask<{ peers: number }>("system_health")).peers),
      finalized: await heightOf(await ask<string>("chain_getFinalizedHead")),
      best: await heightOf(),
    };
  } catch {
    return undefined;
  }
}

async function call(
  port: number,
  method: string,
  params: unknown[],
  signal: AbortSignal,
): Promise<unknown> {
  const headers = { "content-type": "application/json" };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request({ host: LOOPBACK, port, method: "POST", headers, signal }, resolve)
      .on("error", reject)
      .end(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }));
  });
  const { result } = (await json(response)) as { result?: unknown };
  if (result === undefined) throw new Error(`${method} gave no result.`);
  return result;
}
