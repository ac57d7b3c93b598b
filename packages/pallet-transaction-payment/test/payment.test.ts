import { alice, bob, testChain } from "@subsembly/testing";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";

const ONE = 10n ** 18n;
const FUNDS = 10n ** 15n;
// As in assembly/settings.ts, whose target is a quarter.
const [VARIABILITY, MINIMUM, MAXIMUM] = [75_000_000_000_000_001n, ONE / 10n, 10n * ONE];

const chain = await testChain({
  pallets: { Balances: "@subsembly/pallet-balances", TransactionPayment: "." },
  settings: "./test/assembly/settings",
  genesis: { balances: { balances: [[alice, FUNDS]] } },
});
beforeEach(() => chain.reset());

const MULTIPLIER = "TransactionPayment.NextFeeMultiplier";
const room = chain.constant("System.BlockWeights").perClass.normal.maxTotal;
const min = (a, b) => (a < b ? a : b);
const max = (a, b) => (a > b ? a : b);

/** FRAME's formula, with each product rounded down. */
function model(previous, weight) {
  const mul = (a, b) => min((a * b) / ONE, 2n ** 128n - 1n);
  const part = (name) => [min(weight[name], room[name]), room[name]];
  const share = ([used, limit]) => (used * 10n ** 9n) / limit;
  const [time, proof] = [part("refTime"), part("proofSize")];
  const [used, limit] = share(time) < share(proof) ? proof : time;
  const target = (limit + 1n) / 4n;
  const distance = ((max(used, target) - min(used, target)) * ONE) / limit;
  const linear = mul(VARIABILITY, distance);
  const quadratic = mul(mul(VARIABILITY, VARIABILITY) / 2n, mul(distance, distance));
  const start = max(previous, MINIMUM);
  const next =
    used >= target
      ? start + mul(linear + quadratic, start)
      : start - mul(linear - quadratic, start);
  return min(max(next, MINIMUM), MAXIMUM);
}

function after(previous, normal) {
  chain.reset();
  chain.setStorage(MULTIPLIER, previous);
  chain.setStorage("System.BlockWeight", { ...chain.storage("System.BlockWeight"), normal });
  chain.nextBlock();
  return chain.storage(MULTIPLIER);
}

test("a targeted multiplier follows a BigInt model of FRAME's formula", () => {
  const upTo = (limit) => fc.oneof(fc.constantFrom(0n, limit / 4n, limit), fc.bigInt(0n, limit));
  const previous = fc.oneof({ arbitrary: upTo(11n * ONE), weight: 5 }, upTo(2n ** 128n - 1n));
  const weight = fc.record({ refTime: upTo(room.refTime + 9n), proofSize: upTo(room.proofSize) });
  const property = fc.property(previous, weight, (multiplier, used) => {
    expect(after(multiplier, used)).toBe(model(multiplier, used));
  });
  fc.assert(property, { seed: 40, numRuns: 150 });
});

test("it rises above the target, stays at it, and falls below it", () => {
  const [empty, level, full] = [0n, room.refTime / 4n, room.refTime].map((time) =>
    after(ONE, [time, 0]),
  );
  expect([empty < ONE, level === ONE, full > ONE]).toEqual([true, true, true]);
});

test("a sender pays what the query says, scaled by the multiplier, and the tip", () => {
  chain.setStorage(MULTIPLIER, 3n * ONE);
  const transaction = chain.sign({ signer: alice, tip: 7 }, "System.remark", "hi");
  // The hex digits after "0x", and a length prefix of two bytes.
  const query = [transaction.extrinsic, transaction.extrinsic.length / 2 + 1];
  const { weight, partialFee } = chain.api("TransactionPaymentApi.queryInfo", ...query);
  const { inclusionFee } = chain.api("TransactionPaymentApi.queryFeeDetails", ...query);
  expect(inclusionFee).toMatchObject({
    lenFee: BigInt(query[1]),
    adjustedWeightFee: 3n * weight.refTime,
  });

  const actualFee = partialFee + 7n;
  expect(chain.send(transaction).events).toContainEqual({
    "TransactionPayment.TransactionFeePaid": { who: alice, actualFee, tip: 7n },
  });
  expect(chain.storage("System.Account", alice).data.free).toBe(FUNDS - actualFee);
  expect(chain.storage("Balances.TotalIssuance")).toBe(FUNDS - actualFee);
});

test("a failed call still pays, and one that cannot pay is refused", () => {
  expect(chain.trySend(alice, "Balances.transferAllowDeath", bob, 1).error).toBe(
    "Token.BelowMinimum",
  );
  expect(chain.storage("System.Account", alice).data.free).toBeLessThan(FUNDS);
  chain.assertFails("Invalid.Payment", () =>
    chain.send({ signer: alice, tip: FUNDS }, "System.remark", ""),
  );
});

test("a tip raises the priority", () => {
  const priority = (tip) =>
    chain.validate(chain.sign({ signer: alice, tip }, "System.remark", "")).priority;
  expect(priority(1000)).toBeGreaterThan(priority(0));
});
