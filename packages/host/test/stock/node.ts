// Runs a stock node on loopback, with no peers, for as long as a test needs it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export class NodeEnded extends Error {}

export async function withStockNode(binary: string, spec: string, use) {
  const folder = mkdtempSync(join(tmpdir(), "subsembly-host-"));
  writeFileSync(join(folder, "spec.json"), spec);
  const node = spawn(binary, [
    ...["--chain", join(folder, "spec.json"), "--base-path", folder, "--rpc-port", "0"],
    ...["--listen-addr", "/ip4/127.0.0.1/tcp/0", "--no-telemetry", "--no-mdns", "--no-prometheus"],
  ]);
  const closed = once(node, "close");
  try {
    let log = "";
    const ended = closed.then(() => Promise.reject(new NodeEnded(log)));
    const address = await new Promise((resolve, reject) => {
      node.stderr.on("data", (chunk) => {
        const found = /JSON-RPC server: addr=(127\.0\.0\.1:\d+)\D/.exec((log += chunk));
        if (found) resolve(found[1]);
      });
      ended.catch(reject);
    });
    const ask = async (method, ...params) => {
      const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
      const headers = { "content-type": "application/json" };
      return (await fetch(`http://${address}`, { method: "POST", headers, body })).json();
    };
    return await use(ask, ended);
  } finally {
    node.kill("SIGKILL");
    await closed.finally(() => rmSync(folder, { recursive: true }));
  }
}
