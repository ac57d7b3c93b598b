// One node's folder. Secrets reach a node through these files, and never by its command line.
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ed25519 } from "@noble/curves/ed25519.js";
import { base58 } from "@scure/base";
import { CommandError } from "../errors.js";
import type { SecretKey } from "./validators.js";

/** A peer id is the identity multihash of a protobuf message that holds an ed25519 key. */
const PEER_ID_PREFIX = [0x00, 0x24, 0x08, 0x01, 0x12, 0x20];

export interface Home {
  readonly folder: string;
  readonly keystore: string;
  readonly nodeKeyFile: string;
  readonly peerId: string;
  readonly log: string;
}

/** A node that has run here before keeps its peer id. */
export function furnishHome(folder: string, keys: readonly SecretKey[]): Home {
  const [keystore, nodeKeyFile] = [join(folder, "keystore"), join(folder, "node-key")];
  mkdirSync(keystore, { recursive: true, mode: 0o700 });
  for (const { type, publicKey, secret } of keys) {
    const name = Buffer.concat([Buffer.from(type), publicKey]).toString("hex");
    writeFileSync(join(keystore, name), JSON.stringify(secret), { mode: 0o600 });
  }
  if (!existsSync(nodeKeyFile)) {
    writeFileSync(nodeKeyFile, randomBytes(32).toString("hex"), { mode: 0o600 });
  }
  return { folder, keystore, nodeKeyFile, peerId: peerIdOf(nodeKeyFile), log: `${folder}.log` };
}

function peerIdOf(nodeKeyFile: string): string {
  const digits = readFileSync(nodeKeyFile, "utf8");
  if (!/^[\da-f]{64}$/i.test(digits)) {
    throw new CommandError(`${nodeKeyFile} is not 64 hex digits. Remove it to get a new key.`);
  }
  const publicKey = ed25519.getPublicKey(Buffer.from(digits, "hex"));
  return base58.encode(Uint8Array.of(...PEER_ID_PREFIX, ...publicKey));
}
