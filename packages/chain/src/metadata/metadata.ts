// All that a runtime says of itself, in one form whatever the metadata's version.
import * as scale from "@polkadot-api/substrate-bindings";
import type { UnifiedMetadata } from "@polkadot-api/substrate-bindings";
import { InvalidRuntimeError, type RuntimeVersion } from "@subsembly/host";
import { fromHex, NO_BYTES, toHex } from "../bytes.js";
import { apiVersionIn, type Caller } from "../caller.js";
import { camelCase, named } from "../names.js";
import { Decoder, type Schema } from "../values/decode.js";
import { Encoder } from "../values/encode.js";
import { LooseEncoder } from "../values/loose.js";
import { PLAIN, type Notation, type Value } from "../values/notation.js";
import { ScaleReader, withoutLength } from "../values/scale.js";
import { Cases } from "./cases.js";
import { PREFIX_LENGTH, StorageItem } from "./storage.js";
import { Types, type Field } from "./types.js";

export type Pallet = UnifiedMetadata["pallets"][number];
export type Extension = UnifiedMetadata["extrinsic"]["extensions"][string];

/** A method of a runtime API, or a pallet's view function. */
export interface Callable {
  /** Such as `AuraApi.slotDuration`. */
  readonly name: string;
  readonly inputs: readonly Field[];
  readonly output: number;
  readonly docs: readonly string[];
}

export class Metadata implements Schema {
  readonly content: UnifiedMetadata;
  readonly types: Types;
  readonly cases: Cases;
  readonly encoder: Encoder;
  readonly looseEncoder: LooseEncoder;
  /** Version 14 lists none. */
  readonly methods: readonly (Callable & { readonly entry: string })[];
  /** Only version 16 lists any. */
  readonly views: readonly (Callable & { readonly id: Uint8Array })[];
  private byPrefix: Map<string, StorageItem> | undefined;

  /** @throws InvalidRuntimeError */
  constructor(readonly encoded: Uint8Array) {
    try {
      this.content = scale.unifyMetadata(scale.metadata.dec(new Uint8Array(encoded)));
      this.types = new Types(this.content.lookup);
    } catch (cause) {
      const message = `Its metadata does not decode as version 14, 15 or 16: ${(cause as Error).message}`;
      throw new InvalidRuntimeError(message, { cause });
    }
    const { apis, pallets } = this.content;
    this.cases = new Cases(this.types, pallets);
    this.encoder = new Encoder(this);
    this.looseEncoder = new LooseEncoder(this);
    this.methods = apis.flatMap((api) =>
      api.methods.map((method) => ({
        ...method,
        name: `${api.name}.${camelCase(method.name)}`,
        entry: `${api.name}_${method.name}`,
      })),
    );
    this.views = pallets.flatMap(({ name, viewFns }) =>
      viewFns.map((view) => ({
        ...view,
        name: `${name}.${camelCase(view.name)}`,
        id: fromHex(view.id),
      })),
    );
  }

  /** The transaction extensions, in order. */
  get extensions(): readonly Extension[] {
    return this.content.extrinsic.extensionsByVersion[0] ?? [];
  }

  get storage(): StorageItem[] {
    return [...this.items().values()];
  }

  /** The type of a part of an extrinsic. */
  partType(part: "Address" | "Call" | "Signature"): number | undefined {
    const { extrinsic } = this.content as UnifiedMetadata<14> | UnifiedMetadata<15>;
    if ("type" in extrinsic) return this.types.parameter(extrinsic.type, part);
    const { address: Address, call: Call, signature: Signature } = extrinsic;
    return { Address, Call, Signature }[part];
  }

  get callType(): number {
    return this.partType("Call") ?? -1;
  }

  get errorType(): number {
    return this.types.find("sp_runtime::DispatchError") ?? -1;
  }

  /**
   * Reads bytes that are one whole value. `subject` names them in an error.
   * @throws DecodeError
   */
  decode(type: number, bytes: Uint8Array, subject: string, notation: Notation = PLAIN): Value {
    const reader = new ScaleReader(bytes, subject);
    const value = new Decoder(this, reader, notation).read(type);
    reader.finish();
    return value;
  }

  /** @param name Such as `Balances.transferAll`. */
  encodeCall(name: string, args: unknown): Uint8Array {
    const call = named("The runtime has no call", name, this.cases.of(this.callType));
    return this.encoder.case(call, args, name);
  }

  /** @param label Such as `System.Account`. */
  item(label: string): StorageItem {
    return named("The runtime has no storage item", label, this.storage, (item) => item.label);
  }

  /** The item that a raw key belongs to. */
  itemAt(key: Uint8Array): StorageItem | undefined {
    return this.items().get(toHex(key.subarray(0, PREFIX_LENGTH)));
  }

  /** The labels of the items that these keys belong to, each once. A stray key stands for itself. */
  labelsOf(keys: readonly Uint8Array[]): string[] {
    return [...new Set(keys.map((key) => this.itemAt(key)?.label ?? toHex(key)))];
  }

  /** @param name Such as `Balances.ExistentialDeposit`. */
  constant(name: string, notation?: Notation): Value {
    const constants = this.content.pallets.flatMap((pallet) =>
      pallet.constants.map((each) => ({ ...each, name: `${pallet.name}.${each.name}` })),
    );
    const { type, value } = named("The runtime has no constant", name, constants);
    return this.decode(type, fromHex(value), name, notation);
  }

  private items(): Map<string, StorageItem> {
    return (this.byPrefix ??= new Map(
      this.content.pallets
        .flatMap(({ storage }) =>
          storage ? storage.items.map((item) => new StorageItem(this, storage.prefix, item)) : [],
        )
        .map((item) => [toHex(item.prefix), item]),
    ));
  }
}

/**
 * The first of `versions` that the runtime gives, or else version 14.
 * @throws InvalidRuntimeError, RuntimeTrapError, DecodeError
 */
export function readMetadata(
  call: Caller,
  runtime: RuntimeVersion,
  versions: readonly number[] = [16, 15],
): Metadata {
  const hasVersions = (apiVersionIn(runtime, "Metadata") ?? 0) >= 2;
  const unwrap = (output: Uint8Array): Metadata =>
    new Metadata(withoutLength(output, "Its metadata"));
  for (const version of hasVersions ? versions : []) {
    const output = call("Metadata_metadata_at_version", scale.u32.enc(version));
    if (output[0] === 1) return unwrap(output.subarray(1));
  }
  return unwrap(call("Metadata_metadata", NO_BYTES));
}
