// At the very byte and level at which a limit is reached, every way of running a block must agree.
import { join, toHex, u32, utf8 } from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { smoldotCall } from "@subsembly/test-support/smoldot";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { templateWith, writeProject } from "./support/project.js";
import { Twins } from "./support/twins.js";

const MIB = 2 ** 20;
const [SUCCESS, EXHAUSTED] = ["0000", "00010a"];
const take = (bytes: number) => join(10, 0, u32(bytes));

const chain = await Twins.build(
  writeProject("limits", true, {
    "subsembly.config.ts": templateWith({ Limits: "./assembly/limits" }),
    "assembly/limits.ts": readFileSync(new URL("assembly/limits.ts", import.meta.url), "utf8"),
  }),
);

/** The largest number for which `holds`, which it does for `least` and does not for `most`. */
function largest(least: number, most: number, holds: (value: number) => boolean): number {
  expect([holds(least), holds(most)]).toEqual([true, false]);
  while (most - least > 1) {
    const middle = (least + most) >> 1;
    if (holds(middle)) least = middle;
    else most = middle;
  }
  return least;
}

function succeeds(call: Uint8Array): boolean {
  const result = chain.send(alice, call);
  expect([SUCCESS, EXHAUSTED]).toContain(result);
  return result === SUCCESS;
}

test("a call's memory ends at the same byte on a fresh instance and after any other work", () => {
  chain.start();
  // From here on, the entries that it reads are there.
  succeeds(take(0));
  const limit = largest(15 * MIB, 16 * MIB, (bytes) => succeeds(take(bytes)));
  for (const before of [take(1000), take(5 * MIB), take(31 * MIB), join(10, 1, 0, u32(10_000))]) {
    succeeds(before);
    expect([limit, limit + 1].map((bytes) => succeeds(take(bytes)))).toEqual([true, false]);
  }
  chain.finish();
});

test("a hook's memory does too", () => {
  const hookSucceeds = (bytes: number) => {
    chain.start();
    succeeds(take(0));
    succeeds(join(10, 2, u32(bytes)));
    return !toHex(chain.finish().header).includes(toHex(utf8("onFinalize")));
  };
  expect(largest(15 * MIB, 16 * MIB, hookSucceeds)).toBeGreaterThan(15 * MIB);
  hookSucceeds(0);
});

test("a call that fills the cache still reads and undoes what it wrote", () => {
  chain.start();
  expect(chain.send(alice, join(10, 3))).toBe(SUCCESS);
  chain.finish();
});

test.each([
  ["a function that calls itself", 0, 700],
  ["one that goes through a callback", 1, 256],
])("%s ends at one level, also on smoldot", async (_, way, promised) => {
  const recurse = (levels: number) => join(10, 1, way, u32(levels));
  chain.start();
  const limit = largest(promised, 100_000, (levels) => succeeds(recurse(levels)));
  for (const [levels, result] of [
    [limit, SUCCESS],
    [limit + 1, EXHAUSTED],
  ]) {
    const extrinsic = chain.draft.sign(alice, recurse(levels));
    for (const code of chain.codes) {
      const { output, trap } = await smoldotCall(
        code,
        "BlockBuilder_apply_extrinsic",
        extrinsic,
        chain.draft.overlay.toState(),
      );
      expect(trap ?? toHex(output)).toBe(result);
    }
  }
  chain.finish();
});

test("recursion without end fails alone inside nested calls, also on smoldot", async () => {
  chain.start();
  const sudoAs = join(6, 3, 0, alice.id);
  const call = join(...Array(31).fill(join(6, 0)), sudoAs, join(10, 1, 1, u32(100_000)));
  for (const code of chain.codes) {
    const extrinsic = chain.draft.sign(alice, call);
    const { output, trap } = await smoldotCall(
      code,
      "BlockBuilder_apply_extrinsic",
      extrinsic,
      chain.draft.overlay.toState(),
    );
    expect(trap ?? toHex(output)).toBe(SUCCESS);
  }
  expect(chain.send(alice, call)).toBe(SUCCESS);
  expect(chain.send(alice, join(...Array(220).fill(join(6, 0)), call))).toBe(SUCCESS);
  chain.finish();
});
