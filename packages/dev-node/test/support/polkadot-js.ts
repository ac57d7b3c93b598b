import { ApiPromise, Keyring, WsProvider, type SubmittableResult } from "@polkadot/api";
import type { SubmittableExtrinsic } from "@polkadot/api/types";
import { onTestFinished, vi } from "vitest";

/** Collects all that is written to the console until the test ends. */
export function consoleOutput(): unknown[] {
  const written: unknown[] = [];
  for (const level of ["log", "info", "warn", "error"] as const) {
    const spy = vi.spyOn(console, level).mockImplementation((...parts) => void written.push(parts));
    onTestFinished(() => spy.mockRestore());
  }
  return written;
}

export async function connectPolkadotJs(url: string, noInitWarn = true): Promise<ApiPromise> {
  const api = await ApiPromise.create({ provider: new WsProvider(url), noInitWarn });
  onTestFinished(() => api.disconnect());
  return api;
}

/** Signs as Alice, and resolves with each result that polkadot.js gave on the way to finality. */
export function follow(transaction: SubmittableExtrinsic<"promise">): Promise<SubmittableResult[]> {
  const pair = new Keyring({ type: "sr25519" }).addFromUri("//Alice");
  const results: SubmittableResult[] = [];
  return new Promise((resolve, reject) => {
    transaction
      .signAndSend(pair, (result) => {
        results.push(result);
        if (result.isFinalized || result.isError) resolve(results);
      })
      .catch(reject);
  });
}
