// A runtime's values as the commands print them. One that does not decode is no reason to stop.
import {
  DecodeError,
  fromHex,
  LITERAL,
  type Metadata,
  type Value,
} from "@subsembly/chain/internal";

/** The value, or why it is not one. */
export function decoding<T>(decode: () => T): { value: T } | { fault: string } {
  try {
    return { value: decode() };
  } catch (error) {
    if (error instanceof DecodeError) return { fault: error.fault };
    throw error;
  }
}

/** A value as JSON can hold it, or its hex if it does not decode. */
export function valueOf(metadata: Metadata, type: number, hex: string): Value {
  const decoded = decoding(() => metadata.decode(type, fromHex(hex), "The value", LITERAL));
  return "value" in decoded ? decoded.value : hex;
}

/** `null` if the runtime has no such constant. */
export function constantOf(metadata: Metadata, pallet: string, name: string): Value {
  const constant = metadata.content.pallets
    .find((candidate) => candidate.name === pallet)
    ?.constants.find((candidate) => candidate.name === name);
  return constant ? valueOf(metadata, constant.type, constant.value) : null;
}
