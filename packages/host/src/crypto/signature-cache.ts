import { toHex } from "../bytes.js";
import { blake2_256 } from "./hashes.js";

/**
 * Remembers signature checks, since a transaction is checked when it is validated, again when it
 * is applied, and once more on import. Runtimes may share one. The oldest results are dropped.
 */
export class SignatureCache {
  private recent = new Map<string, Uint8Array>();
  private older = new Map<string, Uint8Array>();

  /** @param capacity How many of the latest results are sure to be kept. It holds up to twice that. */
  constructor(private readonly capacity = 16_384) {}

  /**
   * Only the last of `inputs` may vary in length, so that no two checks share a key.
   * @internal
   */
  remember(check: string, inputs: readonly Uint8Array[], run: () => Uint8Array): Uint8Array {
    const key = check + toHex(blake2_256(Buffer.concat(inputs)));
    const known = this.recent.get(key) ?? this.older.get(key);
    if (known) return known;
    if (this.recent.size >= this.capacity) [this.older, this.recent] = [this.recent, new Map()];
    const result = run();
    this.recent.set(key, result);
    return result;
  }
}
