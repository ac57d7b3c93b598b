import { GenericExtrinsicEra, TypeRegistry } from "@polkadot/types";
import { u32 } from "scale-ts";
import { describe, expect, it } from "vitest";
import { describeArithmetic } from "@subsembly/test-support/harness/arithmetic";
import { loadHarness } from "@subsembly/test-support/harness/harness";
import { saturated, U128_MAX } from "@subsembly/test-support/harness/numbers";

const call = await loadHarness(import.meta.dirname, "support");
const U64_MAX = 2n ** 64n - 1n;
const BILLION = 10n ** 9n;
const ONE = 10n ** 18n;

describeArithmetic(call, [128, 128], {
  fixedAdd: (a, b) => saturated(a + b),
  fixedSub: (a, b) => saturated(a - b),
  fixedMul: (a, b) => saturated((a * b) / ONE),
  fixedMulInt: (a, b) => saturated((a * b) / ONE),
  fixedFromRatio: (a, b) => (b === 0n ? U128_MAX : saturated((a * ONE) / b)),
});

describeArithmetic(call, [64, 64], {
  u64Add: (a, b) => saturated(a + b, U64_MAX),
  u64Sub: (a, b) => saturated(a - b, U64_MAX),
  u64Mul: (a, b) => saturated(a * b, U64_MAX),
  perbillFromRatio: (a, b) => (b === 0n ? BILLION : saturated((a * BILLION) / b, BILLION)),
});

describeArithmetic(call, [32, 64], {
  perbillOf(parts, amount) {
    const exact = saturated(parts, BILLION) * amount;
    return exact / BILLION + (2n * (exact % BILLION) > BILLION ? 1n : 0n);
  },
});

describe("a mortal era", () => {
  const registry = new TypeRegistry();

  function describedByPolkadotJs(encoded: Uint8Array, current: number) {
    let era;
    try {
      era = new GenericExtrinsicEra(registry, encoded).asMortalEra;
    } catch (error) {
      if (String(error).includes("Invalid data passed to Mortal era")) return "refused";
      throw error;
    }
    const hex = `0x${Buffer.from(encoded).toString("hex")}`;
    return [era.period, era.phase, era.birth(current), era.death(current), hex].join(" ");
  }

  it("is read, dated and written as polkadot.js does, in every two-byte form", () => {
    const differences = [];
    for (let form = 0; form < 2 ** 16; form++) {
      if (form % 256 === 0) continue;
      const encoded = Uint8Array.of(form, form >> 8);
      const current = (form * 7919) % 200_000;
      const ours = call("describeEra", Buffer.concat([u32.enc(current), encoded])).toString();
      const theirs = describedByPolkadotJs(encoded, current);
      if (ours !== theirs) differences.push({ form, ours, theirs });
    }
    expect(differences.slice(0, 5)).toEqual([]);
  });
});
