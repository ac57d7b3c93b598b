import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { upgradeProject } from "./paths.js";
import type { Peer, Sent } from "./peer.js";

/** Sends `set_code` as the guide to upgrading does, and resolves once it is final. */
export async function upgradeTo(peer: Peer, name: "same" | "nicks"): Promise<Sent> {
  const code = `0x${readFileSync(join(upgradeProject(name), "build/runtime.wasm"), "hex")}`;
  const { sudo, system } = peer.api.tx;
  const sent = await peer.send(sudo!.sudo!(system!.setCode!(code)));
  expect(sent.events).toContain("system.CodeUpdated");
  await expect.poll(() => peer.api.runtimeVersion.specVersion.toNumber()).toBe(101);
  return sent;
}
