// Storage by name, as Chopsticks takes it: `{ System: { Account: [[[address], { providers: 1 }]] } }`.
import { Bytes } from "@polkadot-api/substrate-bindings";
import { expandMetadata, Metadata, Struct, TypeRegistry } from "@polkadot/types";
import type { StorageEntry } from "@polkadot/types/primitive/types";
import type { State, StorageChange } from "@subsembly/host";
import { codeHashOf, type Executor } from "../../chain/executor.js";
import { storagePrefix } from "../../chain/keys.js";
import { messageOf } from "../../errors.js";
import type { Hex } from "../../hex.js";
import { Recent } from "../../recent.js";
import { invalidParams, RpcError } from "../errors.js";
import { bytes, expected, isObject, list, text } from "../params.js";

const REMOVE_PREFIX = "$removePrefix";

interface Storage {
  readonly registry: TypeRegistry;
  readonly pallets: Record<string, Record<string, StorageEntry>>;
}

const cache = new Recent<Hex, Storage>(1);

function storageOf(executor: Executor, state: State): Storage {
  return cache.get(codeHashOf(state), () => {
    const registry = new TypeRegistry();
    const metadata = new Metadata(registry, Bytes().dec(executor.call(state, "Metadata_metadata")));
    registry.setMetadata(metadata, undefined, undefined, true);
    return { registry, pallets: expandMetadata(registry, metadata).query };
  });
}

/** `TotalIssuance`, `totalIssuance` and `total_issuance` are the same name. */
function pick<T>(among: Record<string, T>, name: string, path: string): T {
  const plain = (spelling: string): string => spelling.replaceAll("_", "").toLowerCase();
  const found = Object.entries(among).find(([other]) => plain(other) === plain(name));
  if (found) return found[1];
  throw invalidParams(`${path}: unknown, where these are known: ${Object.keys(among).join(", ")}.`);
}

export function encodeNamedStorage(
  executor: Executor,
  state: State,
  values: Record<string, unknown>,
): StorageChange[] {
  const { registry, pallets } = storageOf(executor, state);
  return Object.entries(values).flatMap(([palletName, items]) => {
    const entries = pick(pallets, palletName, palletName);
    if (!isObject(items)) throw expected("an object of storage items", items, palletName);
    const { [REMOVE_PREFIX]: cleared = [], ...written } = items;
    const removals = list(text)(cleared, `${palletName}.${REMOVE_PREFIX}`).flatMap((name) => {
      const { prefix, meta } = pick(entries, name, `${palletName}.${name}`);
      const keys = state.keys(storagePrefix(prefix, meta.name.toString()));
      return Array.from(keys, (key): StorageChange => [key, undefined]);
    });
    const writes = Object.entries(written).flatMap(([name, value]) => {
      const path = `${palletName}.${name}`;
      const entry = pick(entries, name, path);
      if (entry.meta.type.isPlain) return [encodeChange(registry, entry, [], value, path)];
      return list((pair, at) => {
        if (!Array.isArray(pair) || !Array.isArray(pair[0]) || pair.length !== 2) {
          throw expected("an array of keys and a value", pair, at);
        }
        return encodeChange(registry, entry, pair[0], pair[1], at);
      })(value, path);
    });
    return [...removals, ...writes];
  });
}

function encodeChange(
  registry: TypeRegistry,
  entry: StorageEntry,
  keys: unknown[],
  value: unknown,
  path: string,
): StorageChange {
  try {
    const key = Bytes().dec(entry(...keys).slice());
    if (value === null) return [key, undefined];
    // As in Chopsticks, hex is the value as it is stored.
    if (typeof value === "string" && value.startsWith("0x")) return [key, bytes(value, path)];
    const { type } = entry.meta;
    const typeName = registry.createLookupType(type.isPlain ? type.asPlain : type.asMap.value);
    const created = registry.createTypeUnsafe(typeName, [value]);
    checkFields(value, created, path);
    return [key, created.toU8a()];
  } catch (error) {
    throw error instanceof RpcError ? error : invalidParams(`${path}: ${messageOf(error)}`);
  }
}

/** polkadot.js passes over a field that it does not know, and so a misspelt balance would be 0. */
function checkFields(given: unknown, created: unknown, path: string): void {
  if (Array.isArray(given) && Array.isArray(created)) {
    given.forEach((item, index) => checkFields(item, created[index], `${path}[${index}]`));
  } else if (isObject(given) && created instanceof Struct) {
    const known = Object.fromEntries(created.entries());
    for (const [name, field] of Object.entries(given)) {
      if (!Object.hasOwn(known, name)) {
        const names = Object.keys(known).join(", ");
        throw invalidParams(`${path}.${name}: unknown, where these are known: ${names}.`);
      }
      checkFields(field, known[name], `${path}.${name}`);
    }
  }
}
