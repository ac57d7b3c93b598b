import { nameOf, type PalletVariant, type PapiDecoder, type Variant } from "../metadata.js";
import { toHex, type Bytes } from "@subsembly/test-support/scale";

/** Counts what the random blocks led to, to show that they reach more than rejections. */
export class Coverage {
  private readonly groups = new Map<string, Map<string, number>>();
  private readonly resultNames = new Map<string, string>();

  constructor(private readonly decoder: PapiDecoder) {}

  count(group: string, name: string): void {
    const counts = this.groups.get(group) ?? new Map<string, number>();
    this.groups.set(group, counts.set(name, (counts.get(name) ?? 0) + 1));
  }

  of(group: string): ReadonlyMap<string, number> {
    return this.groups.get(group) ?? new Map();
  }

  countValidated(output: Bytes | undefined): void {
    this.count("validated", output?.[0] === 0 ? "valid" : this.resultName(output));
  }

  countApplied(output: Bytes | undefined, extrinsic: Bytes): void {
    this.count("applied", this.resultName(output));
    if (output?.[0] !== 0 || extrinsic.length > 4096) return;
    const names = new Set<string>();
    let call: PalletVariant | undefined = this.decoder.decodeExtrinsic(extrinsic);
    for (; call; call = call.value.value?.call as PalletVariant | undefined)
      names.add(nameOf(call));
    for (const name of names) this.count("calls in blocks", name);
  }

  countEvents(encoded: Bytes | undefined): void {
    let events: PalletVariant[];
    try {
      events = encoded ? this.decoder.decodeEvents(encoded) : [];
    } catch {
      this.count("events", "(a planted value)");
      return;
    }
    for (const event of events) {
      this.count("events", nameOf(event));
      const result = event.value.value?.sudo_result;
      if (result) this.count("results inside sudo", pathOf(result));
    }
  }

  toString(): string {
    const lines = [...this.groups].map(([group, counts]) => {
      const sorted = [...counts].sort(([, left], [, right]) => right - left);
      return `${group}: ${sorted.map(([name, count]) => `${name} ${count}`).join(", ")}`;
    });
    return lines.join("\n");
  }

  private resultName(output: Bytes | undefined): string {
    if (!output) return "trap";
    const codec = (): { dec(bytes: Bytes): unknown } =>
      this.decoder.builder.buildRuntimeCall("BlockBuilder", "apply_extrinsic").value;
    const name = this.resultNames.get(toHex(output)) ?? pathOf(codec().dec(output));
    this.resultNames.set(toHex(output), name);
    return name;
  }
}

/** The variants on the way into a decoded result, such as `Token.Frozen`. */
function pathOf(result: unknown): string {
  const names: string[] = [];
  for (let value = result; typeof value === "object" && value; value = (value as Variant).value) {
    if ("type" in value && value.type !== "Module") names.push(String(value.type));
  }
  return names.join(".") || "ok";
}
