import { copy, toHex } from "../bytes.js";
import { deriveKeyPair, type KeyPair, type SignatureScheme } from "./key-pairs.js";
import { parseSecretUri, type Secret } from "./secret-uri.js";

/** Keys held in memory, filed by scheme and by a four-character key type such as `aura`. */
export class Keystore {
  private readonly shelves = new Map<string, Map<string, KeyPair>>();

  /** @param randomSeed Gives 32 fresh bytes for each key that is generated with no secret URI. */
  constructor(private readonly randomSeed?: () => Uint8Array) {}

  /** Adds the key of a secret URI such as `//Alice`, or a random one, and returns its public key. */
  generate(scheme: SignatureScheme, keyType: string, secretUri?: string): Uint8Array {
    const shelf = this.shelf(scheme, keyType);
    const secret = secretUri === undefined ? this.randomSecret() : parseSecretUri(secretUri);
    const pair = deriveKeyPair(scheme, secret);
    shelf.set(toHex(pair.publicKey), pair);
    return copy(pair.publicKey);
  }

  publicKeys(scheme: SignatureScheme, keyType: string): Uint8Array[] {
    return [...this.shelf(scheme, keyType).values()].map((pair) => copy(pair.publicKey));
  }

  /** The signature, or `undefined` if the key is not held. */
  sign(
    scheme: SignatureScheme,
    keyType: string,
    publicKey: Uint8Array,
    message: Uint8Array,
  ): Uint8Array | undefined {
    return this.shelf(scheme, keyType).get(toHex(publicKey))?.sign(message);
  }

  /** @internal */
  signEcdsaHash(keyType: string, publicKey: Uint8Array, hash: Uint8Array): Uint8Array | undefined {
    return this.shelf("ecdsa", keyType).get(toHex(publicKey))?.signHash?.(hash);
  }

  private shelf(scheme: SignatureScheme, keyType: string): Map<string, KeyPair> {
    if (keyType.length !== 4) {
      throw new Error(`expected a key type of 4 characters, found "${keyType}"`);
    }
    const shelf = this.shelves.get(scheme + keyType) ?? new Map<string, KeyPair>();
    this.shelves.set(scheme + keyType, shelf);
    return shelf;
  }

  private randomSecret(): Secret {
    if (!this.randomSeed) throw new Error("the keystore was given no source of random seeds");
    const seed = this.randomSeed();
    if (seed.length !== 32) throw new Error(`expected a seed of 32 bytes, found ${seed.length}`);
    return { seed, path: [] };
  }
}
