import { Keyring } from "@polkadot/keyring";
import { cryptoWaitReady } from "@polkadot/util-crypto";

await cryptoWaitReady();
const keyring = new Keyring({ type: "sr25519" });

export const alice = keyring.addFromUri("//Alice");
export const bob = keyring.addFromUri("//Bob");
/** No genesis gives him anything. */
export const charlie = keyring.addFromUri("//Charlie");
