// The transactions that might replace a runtime. No pallet is known by name: each call that can
// carry `set_code`, or the code itself, is paired with each account that the chain singles out.
import {
  addressOf,
  concat,
  fromHex,
  PLAIN,
  withLength,
  type Field,
  type Metadata,
  type Notation,
  type StorageItem,
} from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { decoding } from "../runtime/values.js";

const MOST_SENDERS = 64;
/** Of a map in a pallet that has such a call. */
const MOST_ENTRIES = 8;
const CODE_FIELD = /code|wasm|runtime/i;

/** A call that can carry new code. */
export interface Carrier {
  readonly pallet: string;
  /** As the metadata spells it, such as `sudo_unchecked_weight`. */
  readonly name: string;
  /**
   * Its other arguments are zeros.
   * @throws ValueError
   */
  encode(code: Uint8Array): Uint8Array;
}

export interface Route {
  readonly carrier: Carrier;
  readonly sender: string;
}

export function labelOf({ pallet, name }: Carrier): string {
  return `${pallet}.${name}`;
}

export function carriersOf(metadata: Metadata): Carrier[] {
  const { types, callType, looseEncoder, content } = metadata;
  const isCall = ({ type }: Field): boolean => types.unwrapped(type) === callType;
  const isCode = ({ name, type }: Field): boolean => {
    const { tag, value } = types.definition(types.unwrapped(type));
    return tag === "sequence" && types.primitive(value) === "u8" && CODE_FIELD.test(name ?? "");
  };
  return content.pallets.flatMap((pallet) =>
    types.variants(pallet.calls?.type).flatMap(({ name, index, fields }): Carrier[] => {
      const slot = fields.find(isCall) ?? fields.find(isCode);
      if (!slot) return [];
      const encode = (code: Uint8Array): Uint8Array => {
        const load = isCall(slot)
          ? metadata.encodeCall("System.setCode", [code])
          : withLength(code);
        const parts = fields.map((field) =>
          field === slot ? load : looseEncoder.value(field.type, undefined, name),
        );
        return concat(Uint8Array.of(pallet.index, index), ...parts);
      };
      return [{ pallet: pallet.name, name, encode }];
    }),
  );
}

/** The likeliest come first: a pallet's calls, from the accounts that it stores itself. */
export function routesOf(metadata: Metadata, state: State): Route[] {
  const carriers = carriersOf(metadata);
  const senders = sendersOf(metadata, state, new Set(carriers.map(({ pallet }) => pallet)));
  const pairs = carriers.flatMap((carrier) =>
    [...senders].map(([sender, pallets]) => ({
      route: { carrier, sender },
      rank: pallets.has(carrier.pallet) ? 0 : 1,
    })),
  );
  return pairs.sort((left, right) => left.rank - right.rank).map(({ route }) => route);
}

/** Each account in a constant or a plain value, or early in a carrier's maps, with its pallets. */
function sendersOf(
  metadata: Metadata,
  state: State,
  carrying: ReadonlySet<string>,
): Map<string, Set<string>> {
  const places: { pallet: string; accounts: string[] }[] = [];
  const search = (pallet: string, read: (notation: Notation) => unknown): void => {
    const accounts: string[] = [];
    const account = (key: Uint8Array): void => {
      if (accounts.length < MOST_SENDERS) accounts.push(addressOf(key));
    };
    decoding(() => read({ ...PLAIN, account }));
    places.push({ pallet, accounts });
  };
  const readMap = (item: StorageItem, notation: Notation): void => {
    let left = MOST_ENTRIES;
    for (const [key, value] of state.entries(item.prefix)) {
      item.readKeys(key, notation);
      metadata.decode(item.value, value, item.label, notation);
      if (--left === 0) return;
    }
  };
  for (const item of metadata.storage.filter(({ pallet }) => pallet !== "System")) {
    if (item.keys.length === 0) search(item.pallet, (notation) => item.get(state, [], notation));
    else if (carrying.has(item.pallet)) search(item.pallet, (notation) => readMap(item, notation));
  }
  for (const { name, constants } of metadata.content.pallets) {
    for (const { type, value } of constants)
      search(name, (notation) => metadata.decode(type, fromHex(value), name, notation));
  }

  // An account that stands alone is likelier to have powers than one in a list.
  places.sort((left, right) => left.accounts.length - right.accounts.length);
  const senders = new Map<string, Set<string>>();
  for (const { pallet, accounts } of places) {
    for (const account of accounts) {
      if (senders.size < MOST_SENDERS || senders.has(account))
        senders.set(account, (senders.get(account) ?? new Set<string>()).add(pallet));
    }
  }
  return senders;
}
