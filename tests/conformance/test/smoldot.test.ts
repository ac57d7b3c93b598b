import { decodeHeader } from "@subsembly/chain/internal";
import { Overlay, State } from "@subsembly/host";
import { describe, expect, test } from "vitest";
import { Random } from "@subsembly/test-support/random";
import { code, runtime } from "@subsembly/test-support/runtimes";
import { fromHex, join, toHex, type Bytes } from "@subsembly/test-support/scale";
import { smoldotCall, smoldotRoot, smoldotVersion } from "@subsembly/test-support/smoldot";
import { replay, scenarios, storageOf } from "../src/vectors.js";

/** Chopsticks answers these with a false state root. */
const COMPUTES_ROOT = ["BlockBuilder_finalize_block", "Core_execute_block"];

describe("under smoldot's executor", () => {
  test.for(scenarios)("every step of $name gives what FRAME gave", async (scenario) => {
    await replay(scenario, async (step, state, place) => {
      const [input, overlay] = [fromHex(step.input), new Overlay(state)];
      const onOurHost = step.keep ? runtime.call(step.api, input, overlay) : undefined;
      const expected = overlay.toState();
      if (COMPUTES_ROOT.includes(step.api)) {
        if (step.keep && step.output) {
          const recordedRoot = decodeHeader(fromHex(step.output)).stateRoot;
          expect(toHex(await smoldotRoot(expected, 1)), place).toBe(toHex(recordedRoot));
        }
        return expected;
      }
      const after = await smoldotCall(code, step.api, input, state);
      if (step.traps) expect(after.trap, place).toBeDefined();
      else expect(after.output ? toHex(after.output) : after.trap, place).toBe(step.output);
      // The recorded upgrades are to a module of version sections alone. The SDK reads those, but
      // smoldot first loads the module and fails, so any runtime reports another error there.
      if (onOurHost && !onOurHost.hostCalls.has("ext_misc_runtime_version_version_1")) {
        expect(storageOf(after.state), place).toEqual(storageOf(expected));
      }
      return expected;
    });
  });

  test("the runtime's version is the one that our host reads", async () => {
    const { specVersion, transactionVersion, apis } = runtime.version;
    expect(await smoldotVersion(code)).toMatchObject({ specVersion, transactionVersion, apis });
  });
});

describe.for([0, 1] as const)("in trie version %i", (version) => {
  test("our host's root is smoldot's after each of many random updates", async () => {
    const random = new Random(version);
    // Shared stems make branches with values, and long ones make headers of several bytes.
    const stems = [0, 1, 7, 8, 15, 16, 31, 32, 143, 159, 300].map((length) => random.bytes(length));
    const key = (): Bytes =>
      join(random.pick(stems), ...random.list(3, () => random.pick([0, 1, 0x10, 0xff])));
    const value = (): Bytes => random.bytes(random.pick([0, 1, 20, 27, 31, 32, 33, 64, 200]));
    let state = State.empty;
    for (let round = 0; round < 300; round++) {
      expect(toHex(state.root())).toBe(toHex(await smoldotRoot(state, version)));
      const leaving = [...state.entries()].filter(() => random.chance(round % 50 ? 0.1 : 0.95));
      state = state.with(
        [
          ...leaving.map(([gone]) => [gone, undefined] as const),
          ...random.list(8, () => [key(), value()] as const),
        ],
        version,
      );
    }
  });
});
