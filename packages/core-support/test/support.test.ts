import { GenericExtrinsicEra, TypeRegistry } from "@polkadot/types";
import { encodeAddress } from "@polkadot/util-crypto";
import { u32, u64, u128 } from "scale-ts";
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

const exactShare = (parts: bigint, amount: bigint) => saturated(parts, BILLION) * amount;

function nearestShare(parts: bigint, amount: bigint) {
  const exact = exactShare(parts, amount);
  return exact / BILLION + (2n * (exact % BILLION) > BILLION ? 1n : 0n);
}

const SHARES = {
  perbillOfBalance: nearestShare,
  perbillFloorOf: (parts: bigint, amount: bigint) => exactShare(parts, amount) / BILLION,
  perbillCeilOf: (parts: bigint, amount: bigint) =>
    (exactShare(parts, amount) + BILLION - 1n) / BILLION,
};

describeArithmetic(call, [32, 64], { perbillOf: nearestShare });
describeArithmetic(call, [32, 128], SHARES);
describeArithmetic(call, [128, 128], {
  perbillFromBalances: (a, b) => (b === 0n ? BILLION : saturated((a * BILLION) / b, BILLION)),
});

it.each(Object.entries(SHARES))("%s rounds rightly beside a whole and a half", (name, expected) => {
  for (const billions of [0n, 2n ** 64n / BILLION, U128_MAX / BILLION - 1n])
    for (const rest of [0n, 1n, BILLION / 2n - 1n, BILLION / 2n, BILLION / 2n + 1n, BILLION - 1n])
      for (const parts of [1n, BILLION / 2n, BILLION - 1n]) {
        const amount = billions * BILLION + rest;
        const answer = call(name, Buffer.concat([u128.enc(parts), u128.enc(amount)]));
        expect(u128.dec(new Uint8Array(answer))).toBe(expected(parts, amount));
      }
});

describe("a pallet's account", () => {
  const account = (id: string, index: bigint) =>
    call("accountOfPallet", Buffer.concat([u64.enc(index), Buffer.from(id)])).toString();

  it("is the address of Polkadot's treasury for its id", () => {
    expect(encodeAddress(call("treasury", new Uint8Array()).toString(), 0)).toBe(
      "13UVJyLnbVp9RBZYFwFGyDvVd1y27Tt8tkntv6Q7JVPhFsTB",
    );
  });

  it.each([
    ["u16", 513n],
    ["u32", 2000n],
    ["u64", U64_MAX],
  ])("has the sub-account that FRAME gives for a %s", (type, index) => {
    const registry = new TypeRegistry();
    const seed = registry.createType(`([u8; 4], [u8; 8], ${type})`, ["modl", "py/cfund", index]);
    expect(account("py/cfund", index)).toBe(seed.toHex().padEnd(66, "0"));
  });

  it.each([
    ["auction", 7],
    ["auctioné", 9],
    ["", 0],
  ])("refuses the id %j", (id, length) => {
    expect(() => account(id, 0n)).toThrow(`an id of 8 bytes, but "${id}" has ${length}.`);
  });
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
