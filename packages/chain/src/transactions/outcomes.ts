// Names calls and errors as the runtime's metadata does.
import type { State } from "@subsembly/host";
import { EVENTS } from "../keys.js";
import type { Metadata } from "../metadata/metadata.js";
import { variantName } from "../names.js";
import { LITERAL, type Notation, type Value } from "../values/notation.js";
import { readExtrinsic } from "./extrinsic.js";

/** Stands in a decoded value for a call or an error. */
class Name {
  constructor(readonly text: string) {}
}

export class Names {
  /** These leave accounts in hex, since an address takes longer to make than all the rest. */
  private readonly ofCalls: Notation;
  private readonly ofErrors: Notation;
  private readonly errorType: number;

  constructor(private readonly metadata: Metadata) {
    const { callType, errorType } = metadata;
    this.errorType = errorType;
    this.ofCalls = {
      ...LITERAL,
      bytes: () => null,
      large: () => null,
      variant: (type, value) => (type === callType ? callName(value) : value),
    };
    this.ofErrors = {
      ...LITERAL,
      joinsNames: true,
      variant: (type, value) => (type === errorType ? new Name(variantName(value)) : value),
    };
  }

  /** `Balances.transfer_all`, or with the calls inside it, `Sudo.sudo(System.set_code)`. */
  call(extrinsic: Uint8Array): string {
    return (readExtrinsic(this.metadata, extrinsic, this.ofCalls).call as Name).text;
  }

  /** `ok`, or the error in an output of `apply_extrinsic`, such as `Balances.InsufficientBalance`. */
  result(output: Uint8Array): string {
    if (output[1] === 0) return "ok";
    return variantName(this.metadata.decode(this.errorType, output.subarray(2), "The error"));
  }

  /** By extrinsic, the first error that an event holds, as `Sudo.Sudid` does for the inner call. */
  errorsInEvents(state: Pick<State, "get">): Map<number, string> {
    const errors = new Map<number, string>();
    const records: Value[] = this.metadata.itemAt(EVENTS)?.get(state, [], this.ofErrors) ?? [];
    for (const { phase, event } of records) {
      const [index, [error]] = [phase.ApplyExtrinsic, namesIn(event)];
      if (error && index !== undefined && !errors.has(index)) errors.set(index, error);
    }
    return errors;
  }
}

function callName(call: Value): Name {
  const pallet = variantName(call);
  const inner = [...new Set(namesIn(call))].join(", ");
  return new Name(`${pallet}.${variantName(call[pallet])}${inner && `(${inner})`}`);
}

function namesIn(value: Value): string[] {
  if (value instanceof Name) return [value.text];
  return value && typeof value === "object" ? Object.values(value).flatMap(namesIn) : [];
}
