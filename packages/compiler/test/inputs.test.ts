// Each of these pallets once built with no warning, and then forked, halted or robbed its chain.
import { BuildError } from "@subsembly/runtime-builder";
import { alice, bob, testChain } from "@subsembly/testing";
import { beforeEach, describe, expect, test } from "vitest";
import { input, lineOf, withIndices, writeProject } from "./support/project.js";

const OURS = {
  Balances: "@subsembly/pallet-balances",
  Payment: "@subsembly/pallet-transaction-payment",
};
const genesis = { balances: { balances: [[alice, 10n ** 18n]] } };
const CONSTANTS = {
  "<u64>(UNIT * 3)": "<u64>UNIT * 3",
  "<u64>100 * 10 ** 18": "<u64>10 * 10 ** 18",
};
const checks = input("checks-always-pass");
const CHECKS = {
  "assert(ensureRoot(origin))": "ensureRoot(origin).orFail()",
  "ProbeConfig.currency().reserve(who, amount)":
    "ProbeConfig.currency().reserve(who, amount).failed",
};
const mended = (source: string, edits: Record<string, string>) =>
  Object.entries(edits).reduce((text, [from, to]) => text.replace(from, to), source);

const SOURCES = {
  Voters: input("set-of-accounts"),
  Sums: input("object-outlives-scope"),
  Queue: input("hook-fills-memory"),
  Numbers: input("numbers-wrap"),
  Shares: input("trap-is-free"),
  Probe: mended(checks, {
    ...CHECKS,
    "ProbeStorageEntries.Passed().put(3)": "if (!reserved) ProbeStorageEntries.Passed().put(3)",
  }),
};

function chainOf(name: string, isStrict: boolean, sources: Record<string, string>) {
  const names = Object.keys(sources);
  const files = names.map((it) => [
    `assembly/${it}.ts`,
    isStrict ? withIndices(sources[it]) : sources[it],
  ]);
  const directory = writeProject(name, isStrict, Object.fromEntries(files));
  const pallets = { ...OURS, ...Object.fromEntries(names.map((it) => [it, `./assembly/${it}`])) };
  return testChain({ directory, pallets, genesis });
}

const chains = {
  "a package that is not strict": await chainOf("inputs", false, SOURCES),
  "a strict package": await chainOf("strict-inputs", true, {
    ...SOURCES,
    Numbers: mended(SOURCES.Numbers, CONSTANTS),
  }),
};
beforeEach(() => Object.values(chains).forEach((chain) => chain.reset()));

// The kit imports each block that ends, on one instance, and throws if it comes to another root.
describe.each(Object.entries(chains))("in %s", (_, chain) => {
  test("a set holds one account once", () => {
    for (let i = 0; i < 3; i++) chain.send(alice, "Voters.count", [bob, bob, bob]);
    expect(chain.storage("Voters.Voters")).toBe(1);
    chain.nextBlock();
  });

  test("an object that leaves its scope is whole", () => {
    chain.send(alice, "Sums.add", Array(4).fill(10n ** 12n));
    expect(chain.storage("Sums.Total")).toBe(4n * 10n ** 12n);
    chain.nextBlock();
  });

  test("a balance of zero is false", () => {
    expect(chain.tryDispatch(alice, "Probe.notZero", 0n).error).toBe("BadOrigin");
    chain.dispatch(alice, "Probe.notZero", 1n);
    expect(chain.storage("Probe.Passed")).toBe(2);
  });

  test("an assignment's target is evaluated once", () => {
    chain.send(alice, "Numbers.run", 2, 1);
    expect(chain.storage("Numbers.Read").at(-1)).toBe(1n);
  });
});

describe("in a package that is not strict, as released,", () => {
  const chain = chains["a package that is not strict"];

  test("numbers wrap", () => {
    chain.send(alice, "Numbers.run", 1, 2);
    expect(chain.storage("Numbers.Read")).toEqual([
      4294967295n,
      1705032704n,
      7766279631452241920n,
      1n,
    ]);
  });

  test("a division by zero and a hook's absent value trap", () => {
    expect(() => chain.send(alice, "Shares.split", 0)).toThrow(
      /trapped: It tried to divide by zero/,
    );
    expect(() => chain.advance(5)).toThrow(/Ending block 5 trapped: The value of an empty Option/);
  });

  test("two hooks that each fill half the memory import, since each gives it back", () => {
    chain.send(alice, "Queue.fill", 1000, 600);
    expect(chain.advance(2).flatMap(({ failures }) => failures)).toEqual([]);
  });
});

describe("in a strict package", () => {
  const chain = chains["a strict package"];

  test("a difference below zero fails the call", () => {
    expect(chain.trySend(alice, "Numbers.run", 1, 2).error).toBe("Arithmetic.Underflow");
    expect(chain.storage("Numbers.Read")).toBeNull();
  });

  test("a division by zero fails the call, at its line, and the sender pays", () => {
    const before = chain.storage("System.Account", alice);
    const { error, failure } = chain.trySend(alice, "Shares.split", 0);
    expect(error).toBe("Arithmetic.DivisionByZero");
    expect(failure.place).toMatchObject({
      file: "assembly/Shares.ts",
      line: lineOf(SOURCES.Shares, "/ among"),
    });
    const after = chain.storage("System.Account", alice);
    expect(after.nonce).toBe(1);
    expect(after.data.free).toBeLessThan(before.data.free);
  });

  test("a hook that reads an absent value is undone, and the chain goes on", () => {
    chain.advance(6, { allowFailures: true });
    expect(chain.blockNumber).toBe(7);
    expect(chain.failures).toMatchObject([
      {
        unit: "Shares.onFinalize",
        error: "Other",
        place: { line: lineOf(SOURCES.Shares, "get().value") },
      },
    ]);
  });

  test.each([600, 1600])(
    "a hook of %i steps runs out of its budget, on author and importer",
    (steps) => {
      chain.send(alice, "Queue.fill", 1000, steps);
      chain.advance(2, { allowFailures: true });
      const units = ["onFinalize", "onInitialize", "onFinalize", "onInitialize"];
      expect(chain.failures).toMatchObject(
        units.map((unit) => ({ unit: `Queue.${unit}`, error: "Exhausted" })),
      );
    },
  );

  test.each([
    ...Object.keys(CONSTANTS).map((text) => [
      "constant-overflow",
      text,
      SOURCES.Numbers,
      CONSTANTS,
    ]),
    ...Object.keys(CHECKS).map((text, at) => [
      at === 0 ? "always-true" : "result-unread",
      text,
      checks,
      CHECKS,
    ]),
  ])("%s stops the build at %s", async (code, text, source, { [text]: _, ...others }) => {
    const error = await chainOf("refused", true, { Probe: mended(source, others) }).catch(
      (it) => it,
    );
    expect(error).toBeInstanceOf(BuildError);
    expect(error).toMatchObject({ code, file: "assembly/Probe.ts", line: lineOf(source, text) });
  });
});
