import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { runServer } from "verdaccio";

/** Ours, and that of the pallet which the guide publishes. */
export const SCOPES = ["@subsembly", "@acme"];

export interface Registry {
  readonly url: string;
  /** The path of each request so far. */
  readonly requests: string[];
  close(): Promise<void>;
}

/** Verdaccio on loopback. It has no uplink, so it never asks another registry. */
export async function startRegistry(directory: string): Promise<Registry> {
  const open = { access: "$all", publish: "$all" };
  const config = {
    self_path: join(directory, "config.yaml"),
    storage: join(directory, "storage"),
    uplinks: {},
    packages: Object.fromEntries(SCOPES.map((scope) => [`${scope}/*`, open])),
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  };
  const server: Server = await runServer(config as never);
  const requests: string[] = [];
  server.prependListener("request", ({ url = "" }) => requests.push(url));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requests,
    async close() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
