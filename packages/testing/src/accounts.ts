// Development accounts. Everyone knows their secrets.
import { addressOf, toBytes } from "@subsembly/chain/internal";
import { Keystore } from "@subsembly/host";

const KEY_TYPE = "test";
const keystore = new Keystore();

/** The address of the sr25519 key `//name`. The kit can sign for it. */
export function account(name: string): string {
  return addressOf(keystore.generate("sr25519", KEY_TYPE, `//${name}`));
}

export const alice: string = account("Alice");
export const bob: string = account("Bob");
export const charlie: string = account("Charlie");
export const dave: string = account("Dave");
export const eve: string = account("Eve");
export const ferdie: string = account("Ferdie");

export function signAs(address: string, message: Uint8Array): Uint8Array {
  const signature = keystore.sign("sr25519", KEY_TYPE, toBytes(address, 32, "The signer"), message);
  if (signature) return signature;
  throw new TypeError(`The kit has no key for ${address}. Make the account with account("Name").`);
}
