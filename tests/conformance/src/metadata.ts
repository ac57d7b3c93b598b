import { getDynamicBuilder, getLookupFn } from "@polkadot-api/metadata-builders";
import {
  Bytes as Raw,
  decAnyMetadata,
  Tuple,
  unifyMetadata,
  type Codec,
} from "@polkadot-api/substrate-bindings";
import { State, type Runtime } from "@subsembly/host";
import { equal, join, u32, unprefixed, type Bytes } from "@subsembly/test-support/scale";

const END_MARKER = Uint8Array.of(0xee);

export function readMetadata(runtime: Runtime, version: number): Bytes {
  const { output } = runtime.call("Metadata_metadata_at_version", u32(version), State.empty);
  if (output[0] !== 1) throw new Error(`The runtime has no metadata of version ${version}.`);
  return unprefixed(output.subarray(1)).slice();
}

/** How PAPI gives the value of an enum. */
export interface Variant {
  readonly type: string;
  readonly value: unknown;
}

export interface PalletVariant {
  readonly type: string;
  readonly value: { readonly type: string; readonly value?: Record<string, unknown> };
}

/** Decodes with PAPI, from the metadata alone. */
export class PapiDecoder {
  readonly builder: ReturnType<typeof getDynamicBuilder>;
  private readonly events: Codec<{ event: PalletVariant }[]>;
  private readonly call: Codec<PalletVariant>;
  private readonly sender: Codec<unknown>[];
  private readonly extensions: Codec<unknown>[];

  constructor(encodedMetadata: Bytes) {
    const metadata = unifyMetadata(decAnyMetadata(encodedMetadata));
    const { extrinsic, lookup } = metadata;
    this.builder = getDynamicBuilder(getLookupFn(metadata));
    const part = <T>(name: "address" | "call" | "signature"): Codec<T> => {
      const id =
        "type" in extrinsic
          ? lookup[extrinsic.type]?.params.find((p) => p.name.toLowerCase() === name)?.type
          : extrinsic[name];
      if (id === undefined) throw new Error(`The metadata does not give the extrinsic's ${name}.`);
      return this.builder.buildDefinition(id);
    };
    this.events = this.builder.buildStorage("System", "Events").value;
    this.call = part("call");
    this.sender = [part("address"), part("signature")];
    this.extensions = Object.values(extrinsic.extensions).map(({ type }) =>
      this.builder.buildDefinition(type),
    );
  }

  decodeEvents(encoded: Bytes): PalletVariant[] {
    return decodeExactly(this.events, encoded).map(({ event }) => event);
  }

  decodeCall(encoded: Bytes): PalletVariant {
    return decodeExactly(this.call, encoded);
  }

  /** The call in an extrinsic of any format. */
  decodeExtrinsic(encoded: Bytes): PalletVariant {
    const body = unprefixed(encoded);
    const format = (body[0] ?? 0) & 0xc0;
    const preamble = [...(format === 0x80 ? this.sender : []), ...(format ? this.extensions : [])];
    let rest = body.subarray(format === 0x40 ? 2 : 1);
    for (const codec of preamble) rest = Tuple(codec, Raw(Infinity)).dec(rest.slice())[1];
    return this.decodeCall(rest);
  }
}

/** PAPI overlooks bytes that are missing or left over, so a marker shows where it stopped. */
export function decodeExactly<T>(codec: Codec<T>, encoded: Bytes): T {
  const [value, rest] = Tuple(codec, Raw(Infinity)).dec(join(encoded, END_MARKER).slice());
  if (!equal(rest, END_MARKER)) throw new Error(`PAPI did not stop after ${encoded.length} bytes.`);
  return value;
}

export function nameOf({ type, value }: PalletVariant): string {
  return `${type}.${value.type}`;
}
