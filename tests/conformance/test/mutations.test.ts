import { Overlay, SignatureCache, type State } from "@subsembly/host";
import { expect, test } from "vitest";
import { buildState } from "@subsembly/test-support/genesis";
import { mutate, Random } from "@subsembly/test-support/random";
import { attempt, runtime, type Outcome } from "@subsembly/test-support/runtimes";
import {
  equal,
  fromHex,
  join,
  prefixed,
  toHex,
  unprefixed,
  utf8,
} from "@subsembly/test-support/scale";
import type { Bytes } from "@subsembly/test-support/scale";
import { genesisCases, replay, scenarios, storageOf } from "../src/vectors.js";

/** Traps that the host or the engine raises. A runtime that refuses in good order causes none. */
const CRASH = /^ext_|out of bounds|call stack|divide by zero|^unreachable$/;
const options = { signatureCache: new SignatureCache() };

/** The recorded inputs of an API that were accepted, each with the state that it ran on. */
async function accepted(api: string): Promise<{ input: Bytes; state: State }[]> {
  const found: { input: Bytes; state: State }[] = [];
  for (const scenario of scenarios) {
    await replay(scenario, (step, state) => {
      const input = fromHex(step.input);
      if (step.api === api && !step.traps && !step.output?.startsWith("01")) {
        found.push({ input, state });
      }
      const overlay = new Overlay(state);
      if (step.keep) runtime.call(step.api, input, overlay, options);
      return overlay.toState();
    });
  }
  return found;
}

function changed(original: Bytes, edit: () => Bytes): Bytes {
  for (;;) {
    const edited = edit();
    if (!equal(edited, original)) return edited;
  }
}

function run(api: string, input: Bytes, state: State): Outcome {
  const outcome = attempt(runtime, api, input, state, options);
  expect(outcome.trap ?? "", toHex(input)).not.toMatch(CRASH);
  return outcome;
}

test("no mutation of a signed extrinsic is applied or found valid", async () => {
  const random = new Random(1);
  const all = await accepted("BlockBuilder_apply_extrinsic");
  const originals = all.filter(({ input }) => unprefixed(input)[0] === 0x84);
  let decoded = 0;
  for (let round = 0; round < 4000; round++) {
    const { input, state } = random.pick(originals);
    const edited = changed(input, () =>
      random.chance(0.8) ? prefixed(mutate(random, unprefixed(input))) : mutate(random, input),
    );
    const applied = run("BlockBuilder_apply_extrinsic", edited, state);
    const offered = join(2, edited, new Uint8Array(32));
    const validated = run("TaggedTransactionQueue_validate_transaction", offered, state);
    expect(applied.output?.[0], toHex(edited)).not.toBe(0);
    expect(validated.output?.[0], toHex(edited)).not.toBe(0);
    if (applied.output) decoded++;
  }
  expect(decoded).toBeGreaterThan(1000);
});

test("no mutation of a block is imported", async () => {
  const random = new Random(2);
  const originals = await accepted("Core_execute_block");
  const reasons = new Set<string>();
  for (let round = 0; round < 2000; round++) {
    const { input, state } = random.pick(originals);
    const edited = changed(input, () => mutate(random, input));
    const { trap } = run("Core_execute_block", edited, state);
    expect(trap, toHex(edited)).toBeDefined();
    reasons.add(trap?.replace(/\d+/g, "") ?? "");
  }
  expect(reasons.size).toBeGreaterThan(5);
});

test("a mutation of genesis JSON is built only if it is still JSON, or else writes nothing", () => {
  const random = new Random(3);
  const alphabet = [...utf8('{}[],:"\\ \n-+.eE019nu'), 0, 0x80, 0xff];
  const originals = genesisCases.filter(({ refused }) => !refused).map(({ json }) => utf8(json));
  let built = 0;
  for (let round = 0; round < 4000; round++) {
    const original = random.pick(originals);
    const json = changed(original, () => mutate(random, original, alphabet));
    const text = new TextDecoder().decode(json);
    const { state, error, trap } = buildState(runtime, json);
    expect(trap, text).toBeUndefined();
    if (error !== undefined) {
      expect(storageOf(state), text).toEqual({});
      continue;
    }
    built++;
    expect(() => JSON.parse(text) as unknown, text).not.toThrow();
    // An address has a checksum, so a changed one must not pass for another account.
    for (const [address] of text.matchAll(/\w{45,}/g)) {
      expect(new TextDecoder().decode(original), text).toContain(`"${address}"`);
    }
  }
  expect(built).toBeGreaterThan(20);
});
