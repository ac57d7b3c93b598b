// Names calls and errors as the runtime's metadata does.
import { Bytes, metadata as metadataCodec, type V14 } from "@polkadot-api/substrate-bindings";
import { storagePrefix } from "../chain/keys.js";
import { OutlineReader, type Outline } from "./outline.js";

const SIGNED = 0x80;
const GENERAL = 0x40;

export class Names {
  private readonly metadata: V14;

  /** @param output What `Metadata_metadata` returned. */
  constructor(output: Uint8Array) {
    const { metadata } = metadataCodec.dec(Bytes().dec(output).slice());
    if (metadata.tag !== "v14") throw new Error(`Expected metadata v14, found ${metadata.tag}.`);
    this.metadata = metadata.value;
  }

  /** `Balances.transfer_all`, or with the calls inside it, `Sudo.sudo(System.set_code)`. */
  call(extrinsic: Uint8Array): string {
    const reader = this.reader(extrinsic);
    reader.compact();
    const format = reader.byte() & (SIGNED | GENERAL);
    if (format === GENERAL) reader.byte();
    const sender = format === SIGNED ? ["Address", "Signature"] : [];
    for (const part of format ? [...sender, "Extra"] : []) reader.read(this.extrinsicPart(part));
    return callName(reader.read(this.extrinsicPart("Call")));
  }

  /** `ok`, or the error in an output of `apply_extrinsic`, such as `Balances.InsufficientBalance`. */
  result(output: Uint8Array): string {
    if (output[1] === 0) return "ok";
    const error = output.subarray(2);
    return this.errorName(this.reader(error).read(this.errorType()), error);
  }

  /** By extrinsic, the first error that an event holds, as `Sudo.Sudid` does for the inner call. */
  errorsInEvents(encoded: Uint8Array): Map<number, string> {
    const entry = this.system()?.storage?.items.find(({ name }) => name === "Events");
    const errors = new Map<number, string>();
    if (entry?.type.tag !== "plain") return errors;
    const errorType = this.errorType();
    for (const { parts } of this.reader(encoded).read(entry.type.value).parts) {
      const [phase, event] = parts;
      const [error] = event ? outermost(event, errorType) : [];
      if (!error || phase?.name !== "ApplyExtrinsic") continue;
      const index = Buffer.from(encoded.subarray(phase.at + 1, phase.at + 5)).readUInt32LE();
      if (!errors.has(index)) errors.set(index, this.errorName(error, encoded));
    }
    return errors;
  }

  /** The item that a key belongs to, such as `System.Account`. */
  storageItem(key: Uint8Array): string | undefined {
    for (const { storage } of this.metadata.pallets) {
      const item = storage?.items.find(
        ({ name }) =>
          Buffer.compare(storagePrefix(storage.prefix, name), key.subarray(0, 32)) === 0,
      );
      if (item) return `${storage?.prefix}.${item.name}`;
    }
    return undefined;
  }

  private errorName({ name = "", parts: [inner], at }: Outline, encoded: Uint8Array): string {
    if (name !== "Module") return inner?.name ? `${name}.${inner.name}` : name;
    const [palletIndex, errorIndex] = encoded.subarray(at + 1, at + 3);
    const pallet = this.metadata.pallets.find(({ index }) => index === palletIndex);
    const error = this.variants(pallet?.errors).find(({ index }) => index === errorIndex);
    return `${pallet?.name ?? palletIndex}.${error?.name ?? errorIndex}`;
  }

  private errorType(): number {
    const failed = this.variants(this.system()?.events).find((v) => v.name === "ExtrinsicFailed");
    return failed?.fields[0]?.type ?? -1;
  }

  private extrinsicPart(name: string): number {
    const { lookup, extrinsic } = this.metadata;
    return lookup[extrinsic.type]?.params.find((param) => param.name === name)?.type ?? -1;
  }

  private system(): V14["pallets"][number] | undefined {
    return this.metadata.pallets.find(({ name }) => name === "System");
  }

  private variants(type = -1): { name: string; index: number; fields: { type: number }[] }[] {
    const def = this.metadata.lookup[type]?.def;
    return def?.tag === "variant" ? def.value : [];
  }

  private reader(input: Uint8Array): OutlineReader {
    return new OutlineReader(this.metadata.lookup, input);
  }
}

function callName(call: Outline): string {
  const inner = [...new Set(outermost(call, call.type).map(callName))].join(", ");
  return `${call.name}.${call.parts[0]?.name}${inner && `(${inner})`}`;
}

/** The values of a type inside `outline`, but not those inside one another. */
function outermost(outline: Outline, type: number): Outline[] {
  return outline.parts.flatMap((part) => (part.type === type ? [part] : outermost(part, type)));
}
