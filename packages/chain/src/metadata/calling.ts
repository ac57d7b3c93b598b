// Calls runtime APIs and view functions by name, with plain values.
import { concat } from "../bytes.js";
import type { Caller } from "../caller.js";
import { BlockError } from "../errors.js";
import { named } from "../names.js";
import type { Value } from "../values/notation.js";
import { withLength, withoutLength } from "../values/scale.js";
import type { Metadata } from "./metadata.js";

const EXECUTE_VIEW = "RuntimeViewFunction_execute_view_function";
const VIEW_ERRORS = ["NotImplemented", "NotFound", "Codec"];

export function methodOf(metadata: Metadata, name: string): Metadata["methods"][number] {
  return named("The runtime has no API method", name, metadata.methods);
}

/**
 * @param name Such as `AuraApi.slotDuration`.
 * @param args Plain values, or the whole input already encoded.
 */
export function callApi(
  metadata: Metadata,
  call: Caller,
  name: string,
  args: readonly unknown[] | Uint8Array = [],
): Value {
  const { entry, inputs } = methodOf(metadata, name);
  const input = args instanceof Uint8Array ? args : metadata.encoder.fields(inputs, args, name);
  return resultOf(metadata, name, call(entry, input));
}

/** Decodes what a method of a runtime API returned. */
export function resultOf(metadata: Metadata, name: string, output: Uint8Array): Value {
  return metadata.decode(methodOf(metadata, name).output, output, `The result of ${name}`);
}

/** @param name Such as `Auction.highestBid`. */
export function callView(
  metadata: Metadata,
  call: Caller,
  name: string,
  args: readonly unknown[] = [],
): Value {
  const { id, inputs, output } = named("The runtime has no view function", name, metadata.views);
  const input = concat(id, withLength(metadata.encoder.fields(inputs, args, name)));
  const result = call(EXECUTE_VIEW, input);
  if (result[0] !== 0) {
    throw new BlockError(`${name} failed with ${VIEW_ERRORS[result[1] ?? 0] ?? "an error"}.`);
  }
  const subject = `The result of ${name}`;
  return metadata.decode(output, withoutLength(result.subarray(1), subject), subject);
}
