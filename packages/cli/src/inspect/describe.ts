// What `inspect` reports, in the form that `--json` prints.
import {
  apiId,
  hashOf,
  toHex,
  type Metadata,
  type Pallet,
  type Value,
} from "@subsembly/chain/internal";
import type { ChainSpec, RuntimeVersion } from "@subsembly/host";
import type { Code } from "../runtime/code.js";
import type { Opened } from "../runtime/open.js";
import { valueOf } from "../runtime/values.js";

const COMPRESSED = "0x52bc537646db8e05";

interface Documented {
  readonly name: string;
  readonly docs: string;
}

/** A call, an event or an error. */
export interface VariantReport extends Documented {
  readonly index: number;
  readonly fields: readonly { readonly name: string | null; readonly type: string }[];
}

export interface StorageReport extends Documented {
  readonly keys: readonly { readonly hasher: string; readonly type: string }[];
  readonly type: string;
  readonly default: Value;
}

export interface PalletReport {
  readonly name: string;
  readonly index: number;
  readonly calls: readonly VariantReport[];
  readonly storage: readonly StorageReport[];
  readonly constants: readonly (Documented & { readonly type: string; readonly value: Value })[];
  readonly events: readonly VariantReport[];
  readonly errors: readonly VariantReport[];
}

export interface ApiReport {
  readonly id: string;
  /** Null if the metadata does not give it. */
  readonly name: string | null;
  readonly version: number;
}

export interface Report {
  readonly spec: (Pick<ChainSpec, "name" | "id" | "chainType"> & { readonly raw: boolean }) | null;
  readonly code: { readonly size: number; readonly hash: string; readonly compressed: boolean };
  readonly version: Omit<RuntimeVersion, "apis">;
  readonly apis: readonly ApiReport[];
  readonly metadataVersion: number;
  readonly extensions: readonly string[];
  readonly pallets: readonly PalletReport[];
}

export function describe({ code, spec }: Opened): Report {
  const { content, extensions } = code.metadata;
  const { apis: _apis, ...version } = code.version;
  return {
    spec: spec
      ? {
          name: spec.name,
          id: spec.id,
          chainType: spec.chainType,
          raw: spec.genesis.type === "raw",
        }
      : null,
    code: {
      size: code.bytes.length,
      hash: hashOf(code.bytes),
      compressed: toHex(code.bytes.subarray(0, 8)) === COMPRESSED,
    },
    version,
    apis: apisOf(code),
    metadataVersion: content.version,
    extensions: extensions.map((each) => each.identifier),
    pallets: content.pallets
      .toSorted((left, right) => left.index - right.index)
      .map((pallet) => describePallet(code.metadata, pallet)),
  };
}

export function apisOf({ version, metadata }: Code): ApiReport[] {
  const names = new Map(metadata.content.apis.map(({ name }) => [apiId(name) as string, name]));
  return version.apis.map(([id, number]) => ({ id, name: names.get(id) ?? null, version: number }));
}

function describePallet(metadata: Metadata, pallet: Pallet): PalletReport {
  const { types } = metadata;
  const items = metadata.storage.filter((item) => item.pallet === pallet.storage?.prefix);
  const variantsOf = (type: number | undefined): VariantReport[] =>
    types.variants(type).map(({ name, index, fields, docs }) => ({
      name,
      index,
      fields: fields.map((field) => ({ name: field.name ?? null, type: types.name(field.type) })),
      docs: joined(docs),
    }));
  return {
    name: pallet.name,
    index: pallet.index,
    calls: variantsOf(pallet.calls?.type),
    storage: items.map(({ name, keys, value, fallback, docs }) => ({
      name,
      keys: keys.map(({ hasher, type }) => ({ hasher, type: types.name(type) })),
      type: types.name(value),
      default: fallback === undefined ? null : valueOf(metadata, value, fallback),
      docs: joined(docs),
    })),
    constants: pallet.constants.map(({ name, type, value, docs }) => ({
      name,
      type: types.name(type),
      value: valueOf(metadata, type, value),
      docs: joined(docs),
    })),
    events: variantsOf(pallet.events?.type),
    errors: variantsOf(pallet.errors?.type),
  };
}

function joined(docs: readonly string[]): string {
  return docs.map((line) => line.trim()).join("\n");
}
