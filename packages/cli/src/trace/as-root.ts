// Nothing outside a runtime can be Root. So on the copy, an account that exists only for this gets
// the key of the Sudo pallet, and all trace of it is taken out of the report.
import {
  addressOf,
  concat,
  equal,
  hashOf,
  utf8,
  fromHex,
  variantName,
  type Metadata,
  type StorageItem,
  type Value,
} from "@subsembly/chain/internal";
import type { State, StorageChange } from "@subsembly/host";
import { CommandError } from "../errors.js";
import { funding } from "../runtime/sandbox.js";

const COURIER = fromHex(hashOf(utf8("subsembly trace --root")));

export class RootCourier {
  readonly address: string = addressOf(COURIER);
  /** The state with the courier in it. */
  readonly state: State;
  private readonly pallet: string;
  private readonly keyItem: StorageItem;
  private readonly funds: StorageChange[];

  constructor(
    private readonly metadata: Metadata,
    private readonly original: State,
  ) {
    // The pallet may be mounted under any name.
    const keyItem = metadata.storage.find(
      ({ name, keys, pallet }) =>
        name === "Key" &&
        keys.length === 0 &&
        metadata.cases.of(metadata.callType).some((call) => call.name === `${pallet}.sudo`),
    );
    if (!keyItem) throw new CommandError("--root needs a runtime with the calls of a Sudo pallet.");
    [this.keyItem, this.pallet] = [keyItem, keyItem.pallet];
    this.funds = funding(metadata, original, this.address);
    this.state = original.with([keyItem.change([], this.address), ...this.funds]);
  }

  wrap(call: Uint8Array): Uint8Array {
    const { cases, callType } = this.metadata;
    const sudo = cases.of(callType).find(({ name }) => name === `${this.pallet}.sudo`);
    return concat(Uint8Array.from(sudo?.tag ?? []), call);
  }

  /** The real holder of the key, where the runtime names the courier. */
  unmasked(account: Uint8Array): Uint8Array {
    return (equal(account, COURIER) && this.original.get(this.keyItem.prefix)) || account;
  }

  /** Whether a key is the courier's own account. */
  owns(key: Uint8Array): boolean {
    return this.funds.some(([own]) => equal(own, key));
  }

  /** What a value would be with no courier. */
  restored(key: Uint8Array, value: Uint8Array | undefined): Uint8Array | undefined {
    return equal(key, this.keyItem.prefix) && equal(value, COURIER)
      ? this.original.get(key)
      : value;
  }

  /**
   * Finds the call's own events among the transaction's: they follow the courier's fee.
   * @param events In the plain notation. Nothing is found if `sudo` did not run the call.
   */
  ownEvents(events: readonly Value[]): { start: number; end: number; error: Value } | undefined {
    const name = `${this.pallet}.Sudid`;
    const end = events.findLastIndex((event) => variantName(event) === name);
    if (end < 0) return undefined;
    const isFee = (event: Value): boolean => event[variantName(event)]?.who === this.address;
    const start = events.findIndex((event) => !isFee(event));
    return { start, end, error: events[end][name].sudoResult.Err ?? null };
  }
}
